"""Tiny wheels, and a build backend that needs no index, for a test to copy into a checkout."""

from pathlib import Path
from zipfile import ZipFile


def write_wheel(folder, name):
    path, info = Path(folder, f"{name}-1-py3-none-any.whl"), f"{name}-1.dist-info"
    with ZipFile(path, "w") as wheel:
        wheel.writestr(f"{name}.py", "")
        wheel.writestr(f"{info}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: 1\n")
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n")
        wheel.writestr(f"{info}/RECORD", "")
    return path


def build_editable(wheel_directory, config_settings=None, metadata_directory=None):
    return write_wheel(wheel_directory, "progetto").name
