import lxml.html

from epicore.render.shell.content import fit_to_screen

SYMBOL = "<math><semantics><mi>m</mi></semantics></math>"


def test_a_symbol_keeps_its_brackets_and_comma_on_its_line_and_no_text_is_lost():
    content = lxml.html.fragment_fromstring(
        f"<p>Chance ({SYMBOL}), then {SYMBOL} and <b>x</b>({SYMBOL}).</p>"
    )
    fit_to_screen(content, {"formula": "Formula", "table": "Table"})
    assert [span.text_content() for span in content.find_class("together")] == ["(m),", "(m)."]
    assert content.text_content() == "Chance (m), then m and x(m)."
