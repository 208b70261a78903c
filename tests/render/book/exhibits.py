"""What the fixture's cells show: the same kinds of Markdown that real chapters emit."""

import os
from pathlib import Path

from epicore.markdown import escape_markdown

STRANGE = (
    '<script>alert(1)</script> *a* _b_ $c$ #panic() @fig-none [x](y) {{< meta z >}} `{python} 1` // "q" -- |'
    " a---b c-? d..."
)


class Markdown(str):
    def _repr_markdown_(self):
        return str(self)


def say(indonesian, english):
    return indonesian if os.environ["QUARTO_PROFILE"] == "id" else english


def number():
    return Markdown(say("3,14", "3.14"))


def write(name, text):
    path = Path("generated") / os.environ["QUARTO_PROFILE"] / name
    target = Path(os.environ["QUARTO_PROJECT_DIR"]) / path
    target.parent.mkdir(parents=True, exist_ok=True)
    target.write_text(text)
    return f"/{path.as_posix()}"


def figure(label):
    svg = (
        '<svg xmlns="http://www.w3.org/2000/svg" width="460pt" height="160pt" viewBox="0 0 460 160">'
        '<path d="M10 150Q150-100 450 140" fill="none" stroke="#0072b2" stroke-width="3"/></svg>'
    )
    caption, alt = say("Katak dan $\\beta$", "Frogs and $\\beta$"), say("Satu puncak", "One peak")
    return Markdown(f'![{caption}]({write(f"{label}.svg", svg)}){{#fig-{label} fig-alt="{alt}"}}')


def table(label, rows, widths=""):
    verdicts = ["match", "close", "mismatch", "uncheckable"]
    remark = say(
        "Dihitung saat fajar di tepi utara kolam, dua kali", "Counted twice at dawn on the north bank"
    )
    lines = [
        say("| Kolam | Laju | Putusan | Catatan |", "| Pond | Rate | Verdict | Remark |"),
        "|:--|--:|:--|:--|",
    ]
    for row in range(rows):
        verdict = verdicts[row % 4]
        lines.append(f"| $\\beta_{{{row}}}$ | {number()} | [{verdict}]{{.verdict .{verdict}}} | {remark} |")
    caption = f": {say('Kolam', 'Ponds')} ($R_0$) {{#tbl-{label} {widths}}}"
    download = f"::: {{.downloads}}\n[CSV]({write(f'{label}.csv', 'pond')})\n:::"
    return Markdown("\n".join(lines) + f"\n\n{caption}\n\n{download}")


def equations():
    wide = " + ".join(f"\\frac{{\\beta_{{{k}}} S I}}{{N}}" for k in range(18))
    return Markdown(
        "$$\n\\begin{aligned} \\frac{dS}{dt} &= -\\beta S I \\\\ "
        f"\\frac{{dI}}{{dt}} &= \\text{{{number()}}}\\, I - \\left(\\gamma + \\frac{{\\mu}}{{2}}\\right) I"
        "\\end{aligned}\n$$ {#eq-growth}\n\n"
        "$$J = \\begin{bmatrix} -\\beta & 0 \\\\ \\sqrt{a} & \\gamma^{2} \\end{bmatrix}$$ {#eq-matrix}\n\n"
        f"$$W = {wide}$$ {{#eq-wide}}"
    )


def jacobian():
    entry = r"-\frac{{\beta_{{{0}}} S \left(I + \kappa A\right)}}{{N}} - \mu - \gamma_{{{1}}}"
    rows = (" & ".join(entry.format(row, column) for column in range(5)) for row in range(5))
    return Markdown(
        r"$$J = \left[\begin{matrix}" + r"\\".join(rows) + r"\end{matrix}\right]$$ {#eq-jacobian}"
    )


def crowded_table():
    """Seven columns with no widths given, and things in them that cannot break."""
    fraction = r"$\frac{\beta \Lambda \left(\mu + \gamma + \delta + \kappa + \theta\right)}{\mu + \alpha}$"
    prose = say(
        "Nilai yang tercetak dipotong, bukan dibulatkan, sehingga berbeda pada angka terakhir dari $R_0$.",
        "The printed value was cut off, not rounded, so that it differs in the last digit from $R_0$.",
    )
    header = say(
        "| Klaim | Letak | Tercetak | Dihitung | Putusan | Dasar | Penjelasan |",
        "| Claim | Place | Printed | Computed | Verdict | Basis | Explanation |",
    )
    unchecked = f"[{say('tidak dapat diperiksa', 'cannot be checked')}]{{.verdict .uncheckable}}"
    rows = [
        [prose, "2.1", "1.234.567,891", r"$\text{1,23} \times 10^{-12}$", unchecked, prose, prose],
        ["a_very_long_name_without_any_space_in_it", "2.2", fraction, fraction, unchecked, "W" * 30, prose],
        [escape_markdown(STRANGE), "2.3", "1", "2", unchecked, "3", prose],
    ]
    lines = [header, "|:--|:--|--:|--:|:--|:--|:--|", *(f"| {' | '.join(row)} |" for row in rows)]
    return Markdown("\n".join(lines) + f"\n\n: {escape_markdown(STRANGE)} {{#tbl-crowded}}")


def raw_html():
    script = write("widget.js", 'document.getElementById("widget").dataset.ready = "yes";')
    style = write("widget.css", "#widget { color: rgb(1, 2, 3); }")
    return Markdown(
        f'```{{=html}}\n<link rel="stylesheet" href="{style}">\n'
        f'<p id="widget">widget</p><script src="{script}"></script>\n```'
    )
