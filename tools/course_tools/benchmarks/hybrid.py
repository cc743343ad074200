"""Lesson 20's hybrids against a ray from every pixel."""

import statistics
from typing import Iterator

from . import plots
from .jobs import Stop, Trial
from .measuring import Effort, Part, Samples, Section, capitalised, ms, prose, ratio, table

RAYS, TORN, MENDED = "Lesson 19", "`conservative`", "`adjacency`"
RIVALS = {
    RAYS: "ray_traced",
    "`pcf`, 2048²": "hybrid:method=pcf,map_size=2048",
    TORN: "hybrid:method=conservative",
    MENDED: "hybrid:method=adjacency",
    "`adjacency`, 2048²": "hybrid:method=adjacency,map_size=2048",
}
# Any other pass is a step by itself.
PICTURE = ("G-buffer", "depth", "shading", "sky")
MAPS = ("shadow map", "grown layer", "shrunk layer")


def plan(effort: Effort) -> list[Trial]:
    stop = Stop("garden", effort.size(1920, 1080), "garden")
    return [Trial(RIVALS, [stop], effort.rounds, judges=True)]


def steps(samples: Samples) -> dict[str, list[str]]:
    others = [name for name in samples.passes() if name not in PICTURE + MAPS]
    return {"Picture": [*PICTURE], "Maps": [*MAPS], **{capitalised(n): [n] for n in others}}


def speed_up(samples: Samples, rival: str) -> str:
    return ratio(samples.of(RAYS).frame_ms(), samples.of(rival).frame_ms())


def speed_up_without_layers(samples: Samples) -> str:
    run = samples.of(MENDED)
    rest = [frame - layers for frame, layers in zip(run.frame_ms(), run.passes_ms(MAPS))]
    return ratio(samples.of(RAYS).frame_ms(), rest)


def summary(samples: Samples) -> str:
    columns = {f"{step} ms": passes for step, passes in steps(samples).items()}
    rows = [["Method", "Wrong", "Traced", *columns, "Frame ms", "Speed-up"]]
    for name, run in samples.by("rival").items():
        shares = [f"{run.wrong_share():.3%}", f"{run.count('rays') / run['error']['judged']:.1%}"]
        times = [ms(run.passes_ms(passes)) for passes in columns.values()]
        rows.append([name, *shares, *times, ms(run.frame_ms()), speed_up(samples, name)])
    fewer = samples.of(MENDED).count("rays") / samples.of(TORN).count("rays")
    ceiling = ratio(samples.of(RAYS).frame_ms(), samples.of(MENDED).passes_ms(PICTURE))
    return prose(
        table(rows),
        f"`adjacency` traces {fewer:.2f} times the rays of `conservative`. If its layers and its "
        f"rays cost nothing at all, its speed-up would be {ceiling}.",
    )


def present(samples: Samples) -> Iterator[Part]:
    yield Section("hybrid", summary(samples), "20_hybrid")
    headline = prose(
        f"At {samples.size()} lesson 20 at its defaults, with two layers and `adjacency`, is "
        f"{speed_up(samples, MENDED)} times as fast as rays alone. The goal is 2. "
        "It draws both layers in every frame. Less their time, as if they were kept while nothing "
        f"moves, it is {speed_up_without_layers(samples)} times as fast."
    )
    yield Section("hybrid", headline)

    runs = samples.by("rival")
    parts = {
        step: [statistics.median(run.passes_ms(passes)) for run in runs.values()]
        for step, passes in steps(samples).items()
    }
    commands = plots.bars([name.replace("`", "") for name in runs], parts, "Milliseconds")
    yield plots.Plot("hybrid", f"Hybrids against rays, at {samples.size()}", commands, 340)
