"""Spreads work over the cores, and gives the results in order while holding only a few of them.

The standard pools do not serve: when a process dies, one hangs and the other fails all the work.
"""

import os
import signal
import sys
import threading
from collections.abc import Callable, Generator, Sequence
from contextlib import suppress
from typing import Any, TypeVar

_Item = TypeVar("_Item")
_Done = TypeVar("_Done")

_THREAD_VARIABLES = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
_AHEAD_PER_WORKER = 16
_ITEMS_WORTH_A_SPAWN = 4
_MOST_WORKERS = 60  # Windows waits on at most 63 handles


def limit_threads() -> None:
    """Call it before numpy loads. Our matrices are small: threads only cost time and contend for cores."""
    for variable in _THREAD_VARIABLES:
        os.environ.setdefault(variable, "1")


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def start_method() -> str:
    """A fork needs no imports, but is safe only on Linux and with no other thread."""
    return "fork" if sys.platform == "linux" and threading.active_count() == 1 else "spawn"


def in_order(
    work: Callable[[_Item], _Done],
    items: Sequence[_Item],
    lost: Callable[[_Item], _Done],
    jobs: int | None = None,
) -> Generator[_Done, None, None]:
    """`work` must pickle and must not raise. `lost` stands in for it where its process dies.

    Closing the generator ends the processes.
    """
    method = start_method()
    worthwhile = len(items) // (1 if method == "fork" else _ITEMS_WORTH_A_SPAWN)
    count = min(jobs or min(usable_cores(), worthwhile), len(items), _MOST_WORKERS)
    if count <= 1:
        yield from map(work, items)
        return
    limit_threads()
    pool = _Pool(method, work, items, lost)
    try:
        for index in range(len(items)):
            yield pool.result(index, count)
    finally:
        pool.close()


class _Pool:
    def __init__(
        self, method: str, work: Callable[[Any], Any], items: Sequence[Any], lost: Callable[[Any], Any]
    ) -> None:
        from multiprocessing import get_context

        self._context: Any = get_context(method)
        self._work, self._items, self._lost = work, items, lost
        self._processes: dict[Any, Any] = {}  # by the pipe to each
        self._busy: dict[Any, int] = {}
        self._done: dict[int, Any] = {}
        self._sent = 0

    def result(self, index: int, workers: int) -> Any:
        from multiprocessing.connection import wait

        while True:
            end = min(len(self._items), index + _AHEAD_PER_WORKER * workers)
            while self._sent < end and len(self._busy) < workers:
                self._send_next()
            if index in self._done:
                return self._done.pop(index)
            for pipe in wait(list(self._busy)):
                self._receive(pipe)

    def close(self) -> None:
        for pipe in list(self._processes):
            self._end(pipe)

    def _send_next(self) -> None:
        pipe = next((pipe for pipe in self._processes if pipe not in self._busy), None) or self._start()
        with suppress(OSError):  # a dead process shows when its result is due
            pipe.send(self._items[self._sent])
        self._busy[pipe] = self._sent
        self._sent += 1

    def _receive(self, pipe: Any) -> None:
        index = self._busy.pop(pipe)
        try:
            self._done[index] = pipe.recv()
        except (EOFError, OSError):
            self._done[index] = self._lost(self._items[index])
            self._end(pipe)

    def _start(self) -> Any:
        ours, theirs = self._context.Pipe()
        process = self._context.Process(target=_serve, args=(theirs,), daemon=True)
        process.start()
        self._processes[ours] = process
        theirs.close()
        # Sent only now, so that a spawned process ignores Ctrl-C before it starts on the slow imports.
        with suppress(OSError):
            ours.send(self._work)
        return ours

    def _end(self, pipe: Any) -> None:
        process = self._processes.pop(pipe)
        process.kill()
        process.join()
        pipe.close()


def _serve(pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        work = pipe.recv()
        while True:
            pipe.send(work(pipe.recv()))


def _end_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)
