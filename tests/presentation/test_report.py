import csv
import json

import lxml.html
import pypdf
import pytest

from epicore.cli.main import main

STRANGE = (
    '=1+1 <img src=x> *a* $\\b$ #panic() @fig-x [c](d) {{< meta e >}} `{python} 6*7` "f" | {.id} ::: &lt;'
)


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    text = json.dumps(STRANGE)
    (folder / "counts.csv").write_text("day,cases\n" + "".join(f"{d},{10 * 1.2**d:.0f}\n" for d in range(15)))
    paper = folder / "it's my (1) paper.yml"
    paper.write_text(
        f"""\
title: {text}
citation: {text}
label: {text}
time_unit: {text}
compartments: {{S: {{label: {text}}}, I_sakit: {{label: {text}}}, R: {{label: "two\\n\\n# lines"}}}}
infected: [I_sakit]
parameters: {{β: {{value: 0.3, label: {text}, unit: {text}, note: {text}, lever: contact}}, lambda: 0.1}}
initial: {{S: 990, I_sakit: 10, R: 0}}
flows:
  - {{from: S, to: I_sakit, rate: β*S*I_sakit/1000}}
  - {{from: I_sakit, to: R, rate: lambda*I_sakit}}
data: {{cases: {{file: counts.csv, column: cases, observe: I_sakit, label: {text}, credit: {text}}}}}
fits: {{refit: {{data: cases, free: β, until: 9}}, grid: {{data: cases, grid: {{β: "0.2:0.05:0.4"}}}}}}
figures: {{run: {{caption: {text}, regenerates: {text}}}, against: {{data: cases}}}}
claims:
  - {{id: r0, quantity: R0, printed: "3.0", about: {text}, where: {text}, note: {text}}}
  - {{id: wrong, quantity: R0, printed: "0.5", about: {text}, where: {text}, note: {text}, headline: {text}}}
  - {{id: lost, printed: "1", missing: {text}}}
not_covered: [{{where: {text}, why: {text}}}]
""",
        encoding="utf-8",
    )
    assert main(["report", str(paper), "--out", str(folder / "out"), "--renderer", "embedded"]) == 0
    return folder / "out"


@pytest.mark.parametrize("language", ["id", "en"])
def test_a_strangers_words_stay_text_on_the_page(report, language):
    page = lxml.html.parse(report / language / "index.html").getroot()
    (content,) = page.xpath("//main")
    assert content.xpath("string(.//h1)").endswith(STRANGE)
    assert [cell.text_content() for cell in content.xpath(".//table")[-1].iter("td")] == [STRANGE] * 2
    assert [title.text_content().strip() for title in content.find_class("finding-title")] == [STRANGE]
    assert all(image.get("src").endswith(".svg") for image in page.iter("img"))
    assert not page.xpath("//a[@href='d']")
    assert len(content.xpath(".//h1")) == 1


def test_a_strangers_words_stay_text_on_paper(report):
    text = "".join(page.extract_text() for page in pypdf.PdfReader(report / "id/report.pdf").pages)
    assert "".join(STRANGE.split()) in "".join(text.split())


def test_no_download_holds_a_spreadsheet_formula(report):
    lines = [line for path in report.rglob("*.csv") for line in path.read_text("utf-8-sig").splitlines()]
    cells = {cell for row in csv.reader(lines) for cell in row}
    assert f"'{STRANGE}" in cells
    assert not [cell for cell in cells if cell.startswith("=")]


def test_the_report_has_the_explorer_and_the_recomputed_number(report):
    page = lxml.html.parse(report / "en/index.html").getroot()
    assert page.find_class("explorer")
    (gist,) = page.xpath("//div[@class='claim']//*[span[@class='verdict match']]")
    assert [part.text_content() for part in gist][1:] == ["Printed 3.0", "Computed 3", "match"]


def test_a_bad_paper_file_writes_nothing(paper_file, sir_text, tmp_path, capsys):
    path = paper_file(sir_text.replace("gamma*I", "gama*I"))
    assert main(["report", str(path), "--out", str(tmp_path / "out")]) == 2
    assert "line 7" in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


def test_the_download_of_the_sobol_indices_has_the_ends_of_their_intervals(report):
    (path,) = report.glob("en/generated/en/table-*-influences-r0.csv")
    beta, _ = csv.DictReader(path.read_text("utf-8-sig").splitlines())
    low, value, high = (float(beta[f"Sobol, total{end}"]) for end in (" (low)", "", " (high)"))
    # R0 is a ratio of two parameters with the same relative range, so each has about half of the variance.
    assert 0.45 < low < value < high < 0.55
