"""Closed forms. Each is tried within a bound, and no numerical result depends on finding one."""
