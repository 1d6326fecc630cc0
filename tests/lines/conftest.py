import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1] / "notebooks"))  # for calculator.py
