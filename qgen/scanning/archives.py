"""Unpacks a zip file of scans, such as a copier's or a course site's, within limits."""

import shutil
import zipfile
import zlib
from contextlib import suppress
from lzma import LZMAError
from pathlib import Path, PurePosixPath
from tempfile import mkdtemp

from qgen.errors import Place, QgenError
from qgen.scanning.pile_order import natural_order

MAX_FILES = 5_000
MAX_BYTES = 4 * 10**9
"""Of all the files in one archive, once they are unpacked."""
_LITTER = (".ds_store", "thumbs.db", "desktop.ini")
"""What Windows and macOS leave in folders."""
_OF_A_DOCUMENT = {"[Content_Types].xml", "mimetype"}


def is_archive(path: Path) -> bool:
    with suppress(OSError), path.open("rb") as file:
        return file.read(4) in (b"PK\3\4", b"PK\5\6")
    return False


def unpack(path: Path, spare: Path) -> tuple[dict[Path, str], list[str]]:
    """Returns each file, in natural order, with a name such as `scans.zip/1.jpg`; and why any was left out.

    The files are put inside `spare`, under numbers, so that no name in the archive can lead anywhere else.
    """
    place = Place(str(path))
    try:
        archive = zipfile.ZipFile(path)
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        raise QgenError("is a damaged zip file. Download or make it again.", place) from None
    with archive:
        if _OF_A_DOCUMENT & set(archive.namelist()):
            raise QgenError("is a document or a workbook, and not a scan. Save it as PDF.", place)
        members = [member for member in archive.infolist() if not member.is_dir() and not _is_litter(member.filename)]
        if not members:
            raise QgenError("is a zip file with nothing in it.", place)
        if len(members) > MAX_FILES or sum(member.file_size for member in members) > MAX_BYTES:
            limits = f"{MAX_FILES:,} files or {MAX_BYTES // 10**9} GB"
            raise QgenError(f"holds more than the limit of {limits}. Unpack it, and give the files.", place)
        if any(member.flag_bits & 1 for member in members):
            raise QgenError("is locked with a password. Unpack it, and give the files.", place)
        folder, files, faults = Path(mkdtemp(dir=spare)), {}, []
        for number, member in enumerate(sorted(members, key=lambda member: natural_order(Path(member.filename)))):
            name = f"{path.name}/{member.filename}"
            try:
                with archive.open(member) as packed, (folder / str(number)).open("wb") as file:
                    shutil.copyfileobj(packed, file)  # which gives no more than the size that was stated
                files[folder / str(number)] = name
            except (zipfile.BadZipFile, zlib.error, LZMAError, EOFError, OSError, ValueError, RuntimeError) as error:
                cause = f"could not be unpacked ({error}). Unpack it yourself, and give the file."
                faults.append(str(QgenError(cause, Place(name))))
    return files, faults


def _is_litter(name: str) -> bool:
    path = PurePosixPath(name.replace("\\", "/"))
    return path.name.casefold() in _LITTER or path.name.startswith("._")
