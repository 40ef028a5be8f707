"""Makes up lines of handwriting to train on: numbers in many hands, some with a digit struck out or written over.

    python scripts/digit_model/hands.py LINES.npz [--count 300000]

No one's handwriting is used. Every line is drawn from the shapes below, bent at random, and then damaged.
"""

import argparse
from functools import cache
from itertools import pairwise

import cv2
import numpy as np

HEIGHT, MOST_WIDTH, MOST_SYMBOLS = 32, 176, 12
INK_HEIGHT = 26.7
"""As `qgen.scanning.recogniser` scales a line."""
FINE = 3
SYMBOLS = "0123456789.-x?#"
"""A comma counts as a point, `?` is any letter, and `#` is a digit that was struck out or written over."""

SHAPES = {
    "0": [
        "30 12 05 18 39 57 64 51 30",
        "40 11 05 18 39 57 64 51 20",
        "21 04 18 39 57 64 51 30 11",
        "30 12 05 18 39 57 64 52",
        "40 12 06 29 57 63 40 21 23",
        "30 12 05 18 39 57 63 41 21 42 71",
        "32 14 07 29 48 65 52 32",
        "31 12 06 29 58 64 41 11 03",
        "20 04 18 39 57 63 41 11! 41 81",
        "51 20 03 18 39 67 63 30 12",
        "30 13 07 29 57 53 30! 33",
    ],
    "1": [
        "10 15 19",
        "20 15 09",
        "03 22 30! 35 39",
        "06 23 40! 45 49",
        "08 34 50! 55 59",
        "07 25 50! 44 49",
        "05 33 50! 45 39",
        "09 25 30! 45 69",
        "07 35 50! 46 59 78",
        "02 30! 39, 09 69",
        "04 40! 39, 19 69",
        "05 40! 39! 19! 69",
        "01 20! 19",
        "05 25 43 50! 45 49",
        "06 26 44 50! 56 59",
        "06 30! 39! 18 38 68",
        "04 22 30! 38 29 18 49 69",
        "30 25 28 39",
        "07 24 30! 35 48 68",
    ],
    "2": [
        "02 20 41 43 26 09! 39 69",
        "12 30 51 44 09! 28 49 68",
        "02 30 52 46 19 08 17 38 69",
        "23 12 30 51 45 19 08 27 49 78",
        "34 13 11 30 51 45 09! 38 69",
        "00 30 50! 34 09! 69",
        "11 30 42 27 09! 38 77",
        "11 30 53 47 19 07 26 48 69",
        "33 22 40 52 27 09! 18 49 68",
        "23 03 11 30 52 36 19 08 17 39 59 68",
        "24 13 21 40 52 36 19 07 27 49 68",
        "14 34 52 40 21 25 28 09! 28 59",
        "02 21 40 52 47 29 07 25 47 69",
        "01 20 42 36 19 08 16 37 59 77",
        "12 30 41 25 08 19 49 68",
        "44 23 21 40 62 46 09! 38 59 78",
    ],
    "3": [
        "01 30 52 24! 55 57 39 08",
        "00 50! 24! 45 57 39 08",
        "11 30 41 23! 45 47 29 09",
        "12 30 51 43 14! 44 66 49 19 07",
        "10 40 42 24! 44 56 38 0a",
        "01 30 52 34 14 34 56 48 19",
        "02 20 41 33 14! 34 56 48 29 08 17",
        "00 30 50! 33 15! 34 55 48 1a",
        "11 30 52 34! 55 58 39 19",
        "12 20 40 42 24! 54 67 49 18 26",
    ],
    "4": [
        "20 13 06! 36 66, 43 46 49",
        "40 06! 66, 40 49",
        "49 45 40! 06! 76",
        "00 03 15 44, 50 45 49",
        "10 04! 34 54, 50 55 59",
        "10 03 15 34 51! 45 49",
        "30 14 06 26 66, 54 49",
        "30 06! 25 45 53! 46 49",
        "30 13 07! 37 76, 55 4a",
        "20 07! 25 44 56 59",
        "30 13 05 16 45 64, 52 46 39",
        "00 05! 35 65, 42 49",
        "40 23 06! 46 86, 54 59",
        "10 03 05 35 43! 46 59",
    ],
    "5": [
        "50 10! 04! 33 56 48 29 08",
        "10 04! 34 56 39 08, 10 60",
        "11 14! 44 57 39 08, 21 70",
        "60 30 12 24 46 38 19 08",
        "50 20 02 24 55 58 29 08",
        "21 13! 35 47 29 09, 21 50 80",
        "80 41 22! 35 38 19 07",
        "10 13! 43 66 49 19, 20 70",
        "20 12 14! 33 55 58 39 18 17, 10 40 70",
        "70 40 21! 24 36 39 18 06",
        "20 03! 23 45 48 29 08! 26, 20 60",
        "60 10! 14! 45 57 39 09",
    ],
    "6": [
        "40 13 06 19 48 56 35 16",
        "50 22 06 29 58 55 35 27 39",
        "30 13 07 29 58 56 36 08",
        "51 30 12 06 29 57 44 15",
        "20 04 18 39 67 55 36 29",
        "50 23 07 19 38 46 26 07",
        "40 13 06 29 57 55 35 17 06",
        "00 04 08 29 57 45 25 07",
        "60 31 14 08 29 47 35 16 18",
        "40 12 05 18 49 67 54 25 28 4a",
        "50 23 06 19 48 56 45 26 17",
    ],
    "7": [
        "00 30 60! 44 29",
        "00 50! 45 39, 15 65",
        "01 30 50! 44 39, 05 35 74",
        "02 00! 50! 45 39",
        "03 10! 31 60! 45 39, 25 65",
        "01 20 41 45 39, 16 75",
        "00 21 50! 45 49! 36 25! 74",
        "01 50! 54 59",
        "11 40 50! 44 29, 05 45 75",
        "12 31 50! 35 19, 06 65",
        "00 40! 45 49, 14 74",
        "02 11 41 60! 45 39! 27 15! 45 74",
        "10 30 41 35 29, 04 64",
    ],
    "8": [
        "51 30 11 23 46 48 29 08 16 43 51",
        "30 11 13 34 53 51 30, 34 16 18 39 58 56 34",
        "41 20 02 35 57 39 17 34 60",
        "34 12 30 51 34 07 29 58 56 34",
        "40 21 23 46 39 08 25 52 40",
        "50 20 12 45 58 29 17 44 62",
        "10 13 46 48 29 17 43 50",
        "60 31 20 12 35 48 29 07 34 61 70",
        "42 30 11 24 57 49 19 16 43 51 30",
        "31 10 02 24 46 39 18 25 42 30 11",
        "34 13 11 30 51 43 24 07 19 48 56 34",
        "52 40 11 13 55 68 39 07 24 63",
        "30 11 23 43 41 20, 24 06 19 48 56 34 14",
        "20 02 24 47 29 07 24 42 20! 50",
    ],
    "9": [
        "51 30 02 14 43 51! 55 49",
        "51 30 02 14 43 51! 56 39 08",
        "40 11 03 24 51! 45 29",
        "44 14 02 20 51 55 48 19",
        "50 20 02 24 52! 57 3a 09",
        "41 20 02 24 42 50! 45 49",
        "54 34 12 30 52 46 19 08",
        "30 11 03 24 42! 46 59",
        "52 40 11 03 24 53! 57 39 19 07",
        "41 20 01 13 32 41! 45 48 29 08 27",
        "13 34 52 40 11 03 24 52! 35 19",
        "50 21 03 15 43 50! 46 39 18",
        "42 30 11 13 33 41! 44 29",
    ],
    ".": ["09 09", "08 08", "08 19", "07 07", "18 09", "18 1a 0b", "27 19 0b", "18 0c", "08 18 1a 0b"],
    "-": ["05 45", "05 25 54", "04 65", "05 35"],
    "x": ["03 58, 53 08", "04 49, 44 09", "04 25 28 09, 54 35 38 59"],
    "?": [
        "04 09! 15 24 35 39! 45 54 65 69",
        "05 14 19! 34 49! 64 79",
        "00 09, 44 07! 49",
        "00 09! 16 34 45 16! 49",
        "09 00! 59! 50",
        "09 00! 31 43 15",
        "00 09, 00 41 43 05",
        "45 24 07 19 37 44! 47 59",
        "45 24 07 29 48",
        "07 36 34 15 07 29 48",
        "09 10! 36! 50! 69",
        "04 09! 15 34 46 49",
        "35 14 05 37 29 09",
        "10 02 13 22 10, 60 09, 56 48 59 68 56",
        "45 15 08 29 46 40! 49",
        "04 18 38 44! 4b 2c",
        "10 01 13 22 10",
    ],
}
"""A point is one figure for how far across it is and one for how far down. `!` is a corner; a comma lifts the pen."""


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
            points[end] += (points[end] - points[inner]) * random.uniform(-0.4, 0.6)
        line = curve @ points
        x, y = (line - (0.3, 0.5)).T
        ripples = np.sin(line @ waves[:2] + waves[2]) @ waves[3:].T * looseness / 20
        strokes.append(line + (np.stack([x, y, x * y, x * x, y * y], axis=1) @ bend + ripples) * (symbol != "."))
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
        return "".join(random.choice(list("0123456789"), count, p=[0.14, 0.14, *[0.09] * 8]))

    text = digits(random.integers(1, 4)) + "." * (random.random() < 0.4) + digits(random.integers(1, 4))
    ending = random.choice(7, p=[0.77, 0.05, 0.03, 0.03, 0.02, 0.06, 0.04])
    power = "^" + "-" * (random.random() < 0.6) + digits(1)
    short = text[:3].rstrip(".")
    texts = [text, text + ".", text + ".-", short + "x10" + power, "10" + power, short + "?" * random.integers(1, 4)]
    return "-" * (random.random() < 0.1) + [*texts, text[0]][ending]


def written(text, random):
    """The strokes, each with its darkness; and each symbol, with a point at its middle."""
    looseness, wide, spacing = random.uniform(0.025, 0.08), random.uniform(0.65, 1.6), random.uniform(-0.02, 0.35)
    digits = [at for at, symbol in enumerate(text) if symbol.isdigit()]
    corrected = random.choice(digits) if random.random() < 0.17 else -1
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
        tall = random.uniform(0.6, 0.9) if symbol == "0" and random.random() < 0.25 else random.normal(1, 0.09)
        scale = size * np.array([wide * random.normal(1, 0.12), tall])
        corner = np.array([x, (1 - tall) * 0.6 + random.normal(0, 0.05) - 0.35 * (size < 1)])
        own = [stroke * scale + corner for stroke in own]
        if is_joined and at and text[at - 1] in "024578" and symbol.isdigit() and random.random() < 0.6:
            strokes.append((np.array([strokes[-1][0][-1], own[0][0]]), random.uniform(0.2, 1)))
        if symbol.isdigit() and random.random() < 0.2:  # a hook or a blob, where the pen lands or lifts
            end = own[random.integers(len(own))][-random.integers(2)]
            strokes.append((np.linspace(end, end + random.normal(0, 0.07, 2), 5), random.uniform(0.4, 1)))
        is_light = symbol in ".-" and random.random() < 0.3
        strokes += [(stroke, random.uniform(0.3, 0.7) if is_light else random.uniform(0.75, 1)) for stroke in own]
        symbols.append((symbol, corner + scale * (width / 2, 0.9 if symbol == "." else 0.5)))
        gap = spacing + random.normal(0, 0.07) + random.uniform(0, 0.5) * (random.random() < 0.06)
        if "." in text[at : at + 2]:
            gap = max(gap, 0.04) * random.uniform(0.5, 1.3) + 0.04
        x += width * scale[0] + gap + 0.06
    if random.random() < 0.02:  # all of it struck through
        ends = np.array([(-0.1, random.uniform(0.3, 0.7)), (x, random.uniform(0.3, 0.7))])
        return [*strokes, (ends, 1)], [("#" if symbol.isdigit() else symbol, place) for symbol, place in symbols]
    for _ in range(random.poisson(0.4)):  # dust
        strokes.append((np.full((2, 2), random.uniform((-0.3, -0.1), (x + 0.3, 1.1))), random.uniform(0.05, 0.3)))
    if random.random() < 0.08:  # underlined
        strokes.append((np.array([(-0.2, 1.08), (x, 1.08)]) + random.normal(0, 0.06, (2, 2)), random.uniform(0.2, 1)))
    return strokes, symbols


def line_of(strokes, symbols, random):
    """The darkness of each pixel, and the column of each symbol."""
    lean = np.array([[1, random.normal(-0.015, 0.04)], [-random.normal(0.15, 0.22), 1]])
    points = np.vstack([stroke for stroke, _ in strokes]) @ lean
    pen = random.triangular(0.8, 1.7, 3.6)
    least, extent = points.min(axis=0), np.ptp(points, axis=0)
    scale = (INK_HEIGHT * min(random.uniform(0.7, 1.7), random.uniform(0.96, 1.06)) - pen) / extent[1]
    corner = np.array([random.uniform(8, 15), (HEIGHT - scale * extent[1]) * random.uniform(0.3, 0.7)])

    def placed(points):
        return (points @ lean - least) * scale + corner

    width = int(scale * extent[0] + corner[0] + 12)
    canvas = np.zeros((HEIGHT * FINE, width * FINE), np.uint8)
    for stroke, darkness in sorted(strokes, key=lambda entry: entry[1]):
        is_dot = np.abs(stroke[0] - stroke[len(stroke) // 2]).max() < 0.1 and len(stroke) == 5
        thickness = round(FINE * pen * random.uniform(0.85, 1.5 if is_dot else 1.15))
        cv2.polylines(canvas, [(placed(stroke) * FINE).astype(np.int32)], False, 255 * darkness, thickness)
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
    line = cv2.GaussianBlur(line, (0, 0), random.uniform(0.4, 1 if random.random() < 0.5 else 2))
    line /= line.max()
    for row in random.integers(HEIGHT, size=random.poisson(0.3)):
        line[row : row + 3] += random.uniform(0, 0.07) * (1 + clouds(12)[row])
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
    parser.add_argument("--count", type=int, default=300_000)
    arguments = parser.parse_args()
    cv2.setNumThreads(0)
    np.savez(arguments.out, **made_up_lines(arguments.count))
