"""The process that the add-in starts: `python -m iapxl.hosts.excel.server CLSID LANGUAGE`."""

import os
import sys
from typing import Any

if __name__ == "__main__":
    import xlwings

    clsid, os.environ["IAPXL_LANG"] = sys.argv[1:]
    # Unless this is set, joblib's workers enable faulthandler, and die of it: pythonw.exe has no standard error.
    os.environ["PYTHONFAULTHANDLER"] = ""
    serve: Any = xlwings.serve
    serve(clsid)
