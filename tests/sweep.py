"""The long sweep: `make sweep`. Every chain, at 5 to 30 teeth and a spread up to 600, in every construction that fits.

Each part is exported, read back and checked. A sample is also meshed by gmsh, and has its STL checked.
Above 30 teeth each chain and construction takes one count from the spread, in turn; --whole-spread takes them all.
"""

import argparse
import random
import tempfile
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import numpy as np

import chainwheel as cw
from chainwheel.api.value import model_of
from tests.constructions import CONSTRUCTIONS, faults
from tests.measure import mesh_volume, stl_triangles, watertight

SPREAD = (31, 37, 45, 54, 72, 95, 120, 35, 40, 48, 60, 201, 33, 42, 84, 355, 600)


def gmsh_volume(path, size):
    import gmsh

    gmsh.initialize(interruptible=False)
    try:
        gmsh.option.setNumber("General.Terminal", 0)
        gmsh.model.occ.importShapes(str(path))
        gmsh.model.occ.synchronize()
        # MeshAdapt. At this coarse size the default throws facets across a short, wide hub with set screw holes.
        gmsh.option.setNumber("Mesh.Algorithm", 1)
        gmsh.option.setNumber("Mesh.MeshSizeMax", size)
        gmsh.option.setNumber("Mesh.MeshSizeFromCurvature", 16)
        gmsh.model.mesh.generate(3)
        tetrahedra = gmsh.model.mesh.getElementsByType(4)[0]
        return float(np.sum(gmsh.model.mesh.getElementQualities(tetrahedra, "volume")))
    finally:
        gmsh.finalize()


def second_opinions(part, folder, with_gmsh):
    expected, wrong = part.mass / 7850e-9, []
    if with_gmsh and abs(gmsh_volume(folder / "part.step", part.chain.pitch) / expected - 1) > 0.03:
        wrong.append("gmsh's mesh has another volume")
    if len(model_of(part).design.made) == 1:
        triangles = stl_triangles(cw.export(part, folder / "part.stl"))
        wrong += ["STL leaks"] * (not watertight(triangles)) + ["STL volume"] * (
            abs(mesh_volume(triangles) / expected - 1) > 0.01
        )
    return wrong


def trial(case):
    number, name, teeth, construction = case
    options, count = CONSTRUCTIONS[construction]
    chain = cw.chain(name)
    try:
        part = cw.Sprocket(chain, teeth, **options(chain, teeth))
    except cw.ChainwheelError:
        return case, ["no fit"], []
    kinds = ["built", *["STL"] * (number % 23 == 0 and count == 1), *["gmsh"] * (number % 299 == 0 and teeth <= 30)]
    try:
        with tempfile.TemporaryDirectory() as folder:
            wrong = faults(part, count, Path(folder, "part.step"))
            wrong += second_opinions(part, Path(folder), "gmsh" in kinds) if len(kinds) > 1 else []
    except Exception as error:
        wrong = [repr(error)]
    return case, kinds, wrong


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("chains", nargs="*", default=[chain.name for chain in cw.chains()])
    parser.add_argument("--whole-spread", action="store_true")
    parser.add_argument("--cases", default=":", help="a slice of the shuffled cases, such as :2000")
    given = parser.parse_args()
    pairs = [(name, construction) for name in given.chains for construction in CONSTRUCTIONS]
    cases = [
        (name, teeth, construction)
        for k, (name, construction) in enumerate(pairs)
        for teeth in (*range(5, 31), *(SPREAD if given.whole_spread else [SPREAD[k % len(SPREAD)]]))
    ]
    random.Random(0).shuffle(cases)  # so that any slice is a fair sample
    chosen = slice(*(int(end) if end else None for end in given.cases.split(":")))
    cases = [(number, *case) for number, case in enumerate(cases)][chosen]
    tally, start = Counter(), time.perf_counter()
    with ProcessPoolExecutor(mp_context=get_context("spawn")) as pool:
        for done, (case, kinds, wrong) in enumerate(pool.map(trial, cases, chunksize=8), 1):
            tally.update(kinds + ["failed"] * bool(wrong))
            if wrong:
                print("FAILED", *case[1:], wrong, flush=True)
            if done % 250 == 0 or done == len(cases):
                print(f"{done} of {len(cases)} in {time.perf_counter() - start:.0f} s: {dict(tally)}", flush=True)
    return bool(tally["failed"])


if __name__ == "__main__":
    raise SystemExit(main())
