"""Bounds on input, well above real use. docs/paper-files.md lists them."""

PAPER_FILE_BYTES = 1_000_000
MODEL_FILE_BYTES = 5_000_000  # SBML or LaTeX
DATA_FILE_BYTES = 50_000_000  # for a workbook, once unpacked
DATA_ROWS = 1_100_000
DATA_CELLS = 20_000_000
YAML_DEPTH = 20
YAML_NODES = 100_000  # counted with aliases written out
XML_DEPTH = 200
SBML_OPERANDS = 1_000
SBML_EVENTS = 200
COMPARTMENTS = 200
PARAMETERS = 3_000
FLOWS = 2_000
CLAIMS = 1_000
SCENARIOS = 50
EXPRESSION_CHARACTERS = 10_000
EXPRESSION_DEPTH = 40
EXPRESSION_TERMS = 20_000  # counted with named expressions written out
MODEL_TERMS = 500_000
EQUATION_TERMS = 10_000  # counted with brackets multiplied out
EXPONENT = 100
DAYS = 400_000
GRID_POINTS = 200_000_000
SAMPLES = 2**20
CURVES = 50
