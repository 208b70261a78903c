"""Results as tables, figures and sentences, in either language. Nothing here computes one."""
