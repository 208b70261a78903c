"""Tables, formulas and the sentences that go with them."""
