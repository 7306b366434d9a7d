"""Run with pytest. The variable SAMD names the launcher, unless samd is on the PATH."""

import os
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).parent
PROGRAM = [sys.executable, HERE / "ad_samd.py"]


def assert_samd_passes(*arguments):
    command = [os.environ.get("SAMD", "samd"), *arguments]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def test_it_is_ad_samd():
    assert_samd_passes("conform", "--algorithm", "ad-samd", "--", *PROGRAM)


def test_it_is_ad_samd_at_our_size():
    assert_samd_passes("conform", HERE / "study.yaml", "--", *PROGRAM)
