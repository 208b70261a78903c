"""The fit that a modeller would write with libRoadRunner and SciPy. Prints JSON for run.py.

Its arguments are an SBML file, a CSV file of the time and the observed species, and the problem as JSON.
"""

import json
import sys

import numpy as np
import roadrunner
from scipy.optimize import least_squares

STARTS, TRIALS = 8, 200
SCATTER = 0.7  # decades around the file's values
FAILED = 1e6


def fit(model: str, data: str, observed: list[str], bounds: dict[str, list[float]]) -> float:
    """The least RMSE of the starts that end with no species below zero, as epicore too requires."""
    roadrunner.Logger.disableLogging()
    runner = roadrunner.RoadRunner(model)
    runner.integrator.relative_tolerance = runner.integrator.absolute_tolerance = 1e-8
    species = runner.model.getFloatingSpeciesIds()
    runner.timeCourseSelections = species
    columns = [species.index(name) for name in observed]
    table = np.loadtxt(data, delimiter=",", skiprows=1)
    times, counts = table[:, 0].tolist(), table[:, 1:]
    given = np.log10([runner[name] for name in bounds])
    low, high = np.log10(list(bounds.values())).T

    def run(logs: np.ndarray) -> np.ndarray:
        runner.reset()
        for name, value in zip(bounds, 10**logs, strict=True):
            runner[name] = value
        return np.asarray(runner.simulate(times=times))

    def residuals(logs: np.ndarray) -> np.ndarray:
        try:
            return np.clip(np.nan_to_num(run(logs)[:, columns] - counts, nan=FAILED), -FAILED, FAILED).ravel()
        except RuntimeError:
            return np.full(counts.size, FAILED)

    random, scores = np.random.default_rng(0), []
    for start in range(STARTS):
        first = np.clip(given + (random.normal(0, SCATTER, len(given)) if start else 0), low, high)
        found = least_squares(residuals, first, bounds=(low, high), diff_step=1e-5, max_nfev=TRIALS)
        if abs(found.fun).max() < FAILED and run(found.x).min() > -1e-6:
            scores.append(np.sqrt(np.mean(found.fun**2)))
    return float(min(scores))


if __name__ == "__main__":
    print(json.dumps({"rmse": fit(sys.argv[1], sys.argv[2], **json.loads(sys.argv[3]))}))
