"""Makes up lines of handwriting to train on: numbers in many hands, some with a digit struck out or written over.

    python scripts/digit_model/hands.py LINES.npz [--count 320000]

No one's handwriting is used. Every line is drawn from shapes.py, bent at random, and then damaged.
"""

import argparse
from functools import cache
from itertools import pairwise

import cv2
import numpy as np
from shapes import SHAPES

HEIGHT, MOST_WIDTH, MOST_SYMBOLS = 32, 176, 12
INK_HEIGHT = 26.7
"""As `qgen.scanning.recogniser` scales a line."""
FINE = 3
SYMBOLS = "0123456789.-x?#"
"""A comma counts as a point, `?` is any letter, and `#` is a digit that was struck out or written over."""


@cache
def curve_through(count):
    """The matrix that takes this many points to a smooth curve through them (Catmull and Rom's)."""
    points, t = np.eye(count)[[0, *range(count), count - 1]], np.linspace(0, 1, 5)[:, None]
    return np.vstack(
        [
            b + t * (c - a) / 2 + t**2 * (2 * a - 5 * b + 4 * c - d) / 2 + t**3 * (3 * b - a - 3 * c + d) / 2
            for a, b, c, d in zip(points, points[1:], points[2:], points[3:], strict=False)
        ]
    )


@cache
def parsed(shape):
    """For each stroke, its points in digit heights, and the matrix that takes them to its curve."""
    strokes = []
    for stroke in shape.split(","):
        words = stroke.split()
        points = np.array([[int(figure, 16) for figure in word[:2]] for word in words]) / 9
        ends = [0, *(at for at, word in enumerate(words) if "!" in word), len(words) - 1]
        pieces = [
            curve_through(last - first + 1) @ np.eye(len(words))[first : last + 1] for first, last in pairwise(ends)
        ]
        strokes.append((points, np.vstack(pieces)))
    return strokes


def drawn(symbol, random, looseness):
    """Its strokes, with its left edge at 0."""
    shapes = SHAPES[symbol]
    bend = random.normal(0, looseness, (5, 2)) * [[1.6, 1.8], [1.6, 1.3], [2.5, 2], [2, 2], [2.5, 2.5]]
    waves, strokes = random.normal(0, 6, (5, 3)), []
    for points, curve in parsed(shapes[random.integers(len(shapes))]):
        points = points + random.normal(0, looseness * 0.6, points.shape) + random.normal(0, looseness * 0.4, 2)
        if symbol not in ".-" and len(points) > 2 and random.random() < 0.3:  # the pen runs on, or stops short
            end, inner = (0, 1) if random.random() < 0.4 else (-1, -2)
            points[end] += (points[end] - points[inner]) * random.uniform(-0.5, 0.8)
        line = curve @ points
        x, y = (line - (0.3, 0.5)).T
        ripples = np.sin(line @ waves[:2] + waves[2]) @ waves[3:].T * looseness / 20
        strokes.append(line + (np.stack([x, y, x * y, x * x, y * y], axis=1) @ bend + ripples) * (symbol != "."))
    turn = np.eye(2) + random.normal(0, looseness) * np.array([[0, 1], [-1, 0]]) * (symbol != ".")
    strokes = [(stroke - (0.3, 0.5)) @ turn + (0.3, 0.5) for stroke in strokes]
    left = min(stroke[:, 0].min() for stroke in strokes)
    return [stroke - (left, 0) for stroke in strokes]


def correction(symbol, width, random, looseness):
    """The strokes that cancel a digit of this width, or that make it another."""
    kind = random.choice(["slash", "bar", "cross", "scribble", "digit"], p=[0.25, 0.2, 0.07, 0.1, 0.38])
    middle = np.array([width / 2, 0.5])
    reach = np.array([max(width / 2, 0.22) + random.uniform(0.03, 0.25), random.uniform(0.35, 0.7)])

    def through(*places):
        return middle + reach * places + random.normal(0, 0.06, (len(places), 2))

    def straight(one, other):
        ends = through(one, other)
        return curve_through(3) @ [ends[0], ends.mean(axis=0) + random.normal(0, 0.02, 2), ends[1]]

    if kind == "digit":
        strokes = drawn(random.choice([digit for digit in "0123456789" if digit != symbol]), random, looseness)
        shift = (width - max(stroke[:, 0].max() for stroke in strokes)) / 2, 0
        strokes = [stroke * random.uniform(0.95, 1.15) + shift + random.normal(0, 0.04, 2) for stroke in strokes]
        return strokes + [stroke + random.normal(0, 0.03, 2) for stroke in strokes if random.random() < 0.3]
    if kind == "scribble":
        turns = [(along, (-1) ** at) for at, along in enumerate(np.linspace(-1, 1, random.integers(4, 10)))]
        return [through(*(turns if random.random() < 0.6 else [turn[::-1] for turn in turns]))]
    if kind == "cross":
        return [straight((-1, -1), (1, 1)), straight((-1, 1), (1, -1))]
    is_bar = kind == "bar" and symbol != "7"  # many write every 7 with a bar
    rise = random.normal(0, 0.15) if is_bar else random.choice([1, 1, -1])
    line = straight((-1, rise), (1, -rise))
    return [line, line + random.normal(0, 0.1, 2)] if random.random() < 0.2 else [line]


def made_up_text(random):
    """What follows ^ is raised."""

    def digits(count):
        return "".join(random.choice(list("0123456789"), count, p=[0.15, 0.15, 0.105, *[0.085] * 7]))

    text = digits(random.choice([1, 1, 2, 2, 3])) + "." * (random.random() < 0.45) + digits(random.choice([1, 1, 2, 3]))
    ending = random.choice(7, p=[0.8, 0.04, 0.025, 0.025, 0.015, 0.045, 0.05])
    power = "^" + "-" * (random.random() < 0.6) + digits(1)
    short = text[:3].rstrip(".")
    texts = [text, text + ".", text + ".-", short + "x10" + power, "10" + power, short + "?" * random.integers(1, 4)]
    return "-" * (random.random() < 0.1) + [*texts, text[0]][ending]


def written(text, random):
    """The strokes, each with its darkness; and each symbol, with a point at its middle."""
    looseness, spacing = random.uniform(0.025, 0.075), random.triangular(-0.08, 0.1, 0.5)
    wide = random.triangular(0.6, 1, 2)
    digits = [at for at, symbol in enumerate(text) if symbol.isdigit()]
    corrected = random.choice(digits) if random.random() < 0.15 else -1
    strokes, symbols, x, size, is_joined = [], [], 0, 1, random.random() < 0.15
    for at, symbol in enumerate(text):
        if symbol == "^":
            size = random.uniform(0.5, 0.8)
            continue
        own = drawn(symbol, random, looseness)
        width = max(stroke[:, 0].max() for stroke in own)
        if at == corrected:
            own, symbol = own + correction(symbol, width, random, looseness), "#"
        elif random.random() < 0.04:  # gone over again, which changes nothing
            own.append(own[0] + random.normal(0, 0.025, 2))
        tall = random.uniform(0.5, 0.9) if symbol == "0" and random.random() < 0.3 else random.normal(1, 0.11)
        scale = size * np.array([wide * random.normal(1, 0.12), tall])
        corner = np.array([x, (1 - tall) * 0.6 + random.normal(0, 0.05) - 0.35 * (size < 1)])
        own = [stroke * scale + corner for stroke in own]
        if is_joined and at and text[at - 1] in "024578" and symbol.isdigit() and random.random() < 0.6:
            strokes.append((np.array([strokes[-1][0][-1], own[0][0]]), random.uniform(0.2, 1)))
        if symbol.isdigit() and random.random() < 0.2:  # a hook or a blob, where the pen lands or lifts
            end = own[random.integers(len(own))][-random.integers(2)]
            strokes.append((np.linspace(end, end + random.normal(0, 0.07, 2), 5), random.uniform(0.4, 1)))
        darkness = (0.1 if symbol == "." else 0.2, 0.7) if symbol in ".-" and random.random() < 0.35 else (0.65, 1)
        strokes += [(stroke, random.uniform(*darkness)) for stroke in own]
        symbols.append((symbol, corner + scale * (width / 2, 0.9 if symbol == "." else 0.5)))
        gap = spacing + random.normal(0, 0.07) + random.uniform(0, 0.5) * (random.random() < 0.06)
        if "." in text[at : at + 2]:
            is_tucked_in = random.random() < 0.2
            gap = random.uniform(-0.2, 0.02) if is_tucked_in else max(gap, 0.06) * random.uniform(0.4, 1.3) + 0.03
        x += width * scale[0] + gap + 0.06
    if random.random() < 0.02:  # all of it struck through
        ends = np.array([(-0.1, random.uniform(0.3, 0.7)), (x, random.uniform(0.3, 0.7))])
        return [*strokes, (ends, 1)], [("#" if symbol.isdigit() else symbol, place) for symbol, place in symbols]
    for _ in range(random.poisson(0.4)):  # dust
        strokes.append((np.full((2, 2), random.uniform((-0.3, -0.1), (x + 0.3, 1.1))), random.uniform(0.05, 0.3)))
    if random.random() < 0.08:  # underlined
        strokes.append((np.array([(-0.2, 1.08), (x, 1.08)]) + random.normal(0, 0.06, (2, 2)), random.uniform(0.2, 1)))
    return strokes, symbols


def downstrokes(points):
    turns = np.flatnonzero(np.diff(np.diff(points[:, 1]) >= 0)) + 1
    runs = (points[first : last + 1] for first, last in pairwise([0, *turns, len(points) - 1]))
    return [run for run in runs if run[-1, 1] >= run[0, 1]]


def line_of(strokes, symbols, random):
    """The darkness of each pixel, and the column of each symbol."""
    lean = np.array([[1, random.normal(-0.015, 0.04)], [-random.normal(0.15, 0.22), 1]])
    points = np.vstack([stroke for stroke, _ in strokes]) @ lean
    pen = random.triangular(0.7, 1.6, 3.8)
    least, extent = points.min(axis=0), np.ptp(points, axis=0)
    is_cut = random.random() < 0.12  # by the frame of its box
    height = random.uniform(1.05, 1.25) if is_cut else min(random.uniform(0.65, 1.8), random.uniform(0.96, 1.06))
    scale = (INK_HEIGHT * height - pen) / extent[1]
    corner = np.array([random.uniform(8, 15), (HEIGHT - scale * extent[1]) * random.uniform(0.3, 0.7)])
    if is_cut:
        corner[1] = random.choice([3, 3, HEIGHT - 3 - scale * extent[1]])
    upstrokes = min(random.uniform(0.35, 1.6), 1)

    def placed(points):
        return (points @ lean - least) * scale + corner

    width = int(scale * extent[0] + corner[0] + 12)
    canvas = np.zeros((HEIGHT * FINE, width * FINE), np.uint8)
    for stroke, darkness in sorted(strokes, key=lambda entry: entry[1]):
        is_dot = np.abs(stroke[0] - stroke[len(stroke) // 2]).max() < 0.1 and len(stroke) == 5
        thickness = round(FINE * pen * random.uniform(0.85, 1.5 if is_dot else 1.15))
        path = (placed(stroke) * FINE).astype(np.int32)
        if upstrokes < 1 and len(path) > 5:
            cv2.polylines(canvas, [path], False, 255 * darkness * upstrokes, round(thickness * upstrokes**0.5))
            cv2.polylines(canvas, downstrokes(path), False, 255 * darkness, thickness)
        else:
            cv2.polylines(canvas, [path], False, 255 * darkness, thickness)
    if is_cut:
        canvas[: 2 * FINE] = canvas[-3 * FINE :] = 0
    line = cv2.resize(canvas, (width, HEIGHT), interpolation=cv2.INTER_AREA) / np.float32(255)
    return damaged(line, random), [placed(place)[0] for _, place in symbols]


def damaged(line, random):
    """With uneven pressure, the paper's rulings and grain, and blur. Then it is sharpened, as qgen does."""

    def clouds(size):
        coarse = random.standard_normal((HEIGHT // size + 1, line.shape[1] // size + 1), np.float32)
        return cv2.resize(coarse, line.shape[::-1], interpolation=cv2.INTER_CUBIC)

    line = line * np.exp(random.uniform(0, 0.45) * clouds(random.integers(3, 12))).clip(0.15, 1.5)
    if random.random() < 0.25:
        rows, columns = np.indices(line.shape, np.float32)
        waves = np.sin(random.uniform(0.3, 1.6) * (rows + random.normal(0, 0.5) * columns) + clouds(16))
        line = np.maximum(line, random.uniform(0.05, 0.35) * waves.clip(0) ** 3)
    line = cv2.GaussianBlur(line, (0, 0), random.uniform(0.35, 0.9 if random.random() < 0.5 else 1.9))
    line /= line.max()
    for row in random.integers(HEIGHT, size=random.poisson(0.3)):
        line[row : row + 3] += random.uniform(0, 0.07) * (1 + clouds(12)[row])
    if random.random() < 0.15:  # smudges, or writing that shows through
        line = np.maximum(line, random.uniform(0.05, 0.2) * (clouds(3) * (clouds(20) - 0.3).clip(0, 1)).clip(0, 1.5))
    line += random.uniform(0, 0.06) * clouds(random.integers(1, 5)) + random.uniform(0, 0.04) * clouds(10)
    line = 2 * line - cv2.GaussianBlur(line, (0, 0), random.uniform(1, 2))
    return (255 * (line / np.partition(line.ravel(), -20)[-20] - 0.05).clip(0, 1)).astype(np.uint8)


def made_up_lines(count):
    random = np.random.default_rng(1)
    lines, widths = np.zeros((count, HEIGHT, MOST_WIDTH), np.uint8), np.zeros(count, int)
    labels, columns = np.zeros((2, count, MOST_SYMBOLS), int)
    for at in range(count):
        while not widths[at]:
            strokes, symbols = written(made_up_text(random), random)
            line, places = line_of(strokes, symbols, random)
            if line.shape[1] <= MOST_WIDTH:
                widths[at], lines[at, :, : line.shape[1]] = line.shape[1], line
                labels[at, : len(symbols)] = [SYMBOLS.index(symbol) + 1 for symbol, _ in symbols]
                columns[at, : len(symbols)] = np.clip(places, 0, line.shape[1] - 1)
    return {"lines": lines, "widths": widths, "labels": labels, "columns": columns, "symbols": SYMBOLS}


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out")
    parser.add_argument("--count", type=int, default=320_000)
    arguments = parser.parse_args()
    cv2.setNumThreads(0)
    np.savez(arguments.out, **made_up_lines(arguments.count))
