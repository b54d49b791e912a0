"""The script's folder as the board's file system."""

import errno

import vfs

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable

# Emscripten numbers the errors in its own way.
_ERRORS = {2: errno.EACCES, 20: errno.EEXIST, 31: errno.EISDIR, 44: errno.ENOENT}


class _Flash:
    _files = vfs.VfsPosix("/flash")

    def __getattr__(self, name: str) -> Callable[..., object]:
        def call(*arguments: object) -> object:
            try:
                return getattr(self._files, name)(*arguments)
            except OSError as error:
                raise OSError(_ERRORS.get(error.args[0], errno.EIO))

        return call


def mount() -> None:
    vfs.umount("/")
    vfs.mount(_Flash(), "/")
    _Flash._files.chdir("/")
