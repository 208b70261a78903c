"""The formulas of a certificate, as trees and as text."""

import ast
import re
from collections.abc import Callable, Iterator
from typing import Any

from epicore.analysis.proofs.checker.ratios import Ratio, Rejected, Ring, require

# A whole number, a name, or (word or operator, *arguments).
Tree = Any
_WORD = re.compile(r"[^\s+\-*/^(),]+")
_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
_LARGEST_POWER = 100


def parse(text: str) -> Tree:
    """Python reads only the brackets and operators. No name reaches it, and nothing is run."""
    words: list[str] = []

    def placeholder(word: re.Match[str]) -> str:
        words.append(word[0])
        return f"w{len(words) - 1}"

    def tree(node: ast.expr) -> Tree:
        match node:
            case ast.Name(name):
                word = words[int(name[1:])]
                return int(word) if re.fullmatch("[0-9]+", word) else word
            case ast.UnaryOp(ast.USub(), operand):
                return ("-", 0, tree(operand))
            case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
                return (_OPERATORS[type(operator)], tree(left), tree(right))
            case ast.Call(ast.Name(name), arguments, []):
                return (words[int(name[1:])], *map(tree, arguments))
        raise SyntaxError

    try:
        return tree(ast.parse(_WORD.sub(placeholder, text).replace("^", "**").strip(), mode="eval").body)
    except (SyntaxError, MemoryError):
        raise Rejected(f"{text[:60]!r} is not a formula") from None


def parts(tree: Tree) -> Iterator[Tree]:
    yield tree
    if isinstance(tree, tuple):
        for argument in tree[1:]:
            yield from parts(argument)


def words_in(tree: Tree) -> set[str]:
    return {part[0] for part in parts(tree) if isinstance(part, tuple)} - set(_OPERATORS.values())


def evaluate(tree: Tree, ring: Ring, other: Callable[[Tree], Ratio]) -> Ratio:
    """The arithmetic of a tree. `other` gives the value of a name or a word."""
    match tree:
        case int():
            return ring.number(tree)
        case ("^", base, int(power)) if power <= _LARGEST_POWER:
            result, factor = ring.number(1), evaluate(base, ring, other)
            for _ in range(power):
                result *= factor
            return result
        case ("+" | "-" | "*" | "/" as operator, left, right):
            a, b = evaluate(left, ring, other), evaluate(right, ring, other)
            return (
                a + b
                if operator == "+"
                else a - b
                if operator == "-"
                else a * b
                if operator == "*"
                else a / b
            )
    return other(tree)


def read(text: str, ring: Ring, allowed: set[int]) -> Ratio:
    def variable(name: Tree) -> Ratio:
        require(isinstance(name, str), f"{text[:60]!r} is not a ratio of polynomials")
        require(ring.places.get(name) in allowed, f"{name!r} has no place in {text[:60]!r}")
        return ring.variable(ring.places[name])

    return evaluate(parse(text), ring, variable)
