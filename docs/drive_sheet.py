"""The picture of a drive's sheet. It needs poppler's pdftoppm."""

import subprocess
from pathlib import Path

import chainwheel as cw

SAMPLES = Path(__file__).parent.parent / "outputs" / "samples"


def drive_sheet_picture(folder: Path = SAMPLES) -> Path:
    """Write drive-sheet.png, and return its path."""
    drive = cw.Drive.between("50", 18, 70, center="30in", power="10hp", rpm=1150, shafts=("1-5/8in", "2in"))
    picture = folder / "drive-sheet.png"
    line = ["pdftoppm", "-png", "-gray", "-r", "130", "-singlefile", "-"]
    picture.write_bytes(subprocess.check_output(line, input=cw.render(drive, "pdf")))
    return picture


if __name__ == "__main__":
    drive_sheet_picture()
