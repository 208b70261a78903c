"""Why a printed result differs from ours. A cause is one small function, listed at the end of its module.

`excuses` make a number close. `readings` are other quantities that an author may have computed, as a number
or as a formula. `mistakes` explain the remaining numbers, and `misprints` the remaining formulas.
`margins` excuse a statement that fails narrowly.
"""
