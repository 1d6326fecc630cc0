"""Reading an EPANET input file by the rules of the EPANET 2.3 engine, as the snapshot at time zero.

The stages, each in its own module:

1. `text` turns the file into blocks, one a section, and a block into numbered lines of words.
2. `parse` turns the lines into the `records` of what the file says, in the file's own units.
   `columns` does the same, faster, for a long block that has nothing unusual in it.
3. `time_zero` turns the records into a network in SI units, or refuses what is not modelled.
   `statuses` and `controls` tell it which links are open, and how fast each pump runs.
   `valves` sorts the fixed valves from those that regulate, and `pressures` serves the controls on pressure.
"""

import warnings
from itertools import compress
from os import PathLike

from ..._values import warn
from ..export import KILOWATT_FAULT
from ..model import Network
from ..parts import NetworkError, listed
from .parse import parse
from .text import FormatError, blocks, load
from .time_zero import network_at_time_zero

__all__ = ["read_network"]


def read_network(path: str | PathLike[str]) -> Network:
    """Read an EPANET `.inp` file of up to 64 MB, in any flow units, as it stands at time zero.

    Patterns, the demand multiplier and the controls that hold at time zero are applied, and tanks become
    fixed heads. Throttle valves, and valves whose status is fixed, become links with a loss coefficient.
    A fault in the file raises a NetworkError with its line and cause. So do valves that regulate a pressure
    or a flow rate, emitters and whatever else the workbook does not model.
    """
    try:
        records = parse(blocks(load(path)))
        network = network_at_time_zero(records)
    except FormatError as error:
        raise NetworkError(f"{path} is not a valid EPANET file: {error}") from None
    if any(incomplete := records.pipes.columns["incomplete"]):
        short = [f"{name} (line {records.pipes[name].line})" for name in compress(records.pipes, incomplete)]
        message = f"pipe {listed(short)} lacks a length, diameter or roughness, so EPANET's default is used"
        warnings.warn(message, stacklevel=2)
    powered = [name for name, pump in network.pumps.items() if pump.power and not pump.closed]
    if powered and records.options.units.metric:
        warn(
            f"the power of pump {listed(powered)} is read in kW. {KILOWATT_FAULT}, so its flows will differ."
        )
    return network
