"""Starting Jupyter kernels safely while other processes start theirs."""

import functools
import os
import tempfile

from jupyter_client import KernelManager


def use_unix_sockets() -> None:
    """Have this process reach its kernels through socket files, where the system has them.

    Over TCP, Jupyter picks free ports a second before the kernel takes them. If another process takes one
    in between, the kernel never answers. Neither nbval nor Jupyter Book has a setting for the transport.
    """
    if os.name == "posix":
        prefix = os.path.join(tempfile.gettempdir(), f"hydro-kernel-{os.getpid()}")
        start = functools.partialmethod(KernelManager.__init__, transport="ipc", ip=prefix)
        KernelManager.__init__ = start  # type: ignore[method-assign, assignment]
