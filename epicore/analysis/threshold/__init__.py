"""Whether an outbreak can start: the disease-free state, R0 and what moves it."""
