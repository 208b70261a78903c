"""Which compartments carry the infection."""

from collections.abc import Collection, Mapping, Sequence

from epicore.files.papers.paper import Flow


def carriers(
    compartments: Sequence[str],
    flows: Sequence[Flow],
    listed: Collection[str],
    marked: Mapping[int, bool],
    values: Mapping[str, float],
    initial: Mapping[str, float],
) -> Collection[str]:
    return listed
