"""Trains the digit model on the lines that hands.py made. It needs torch and onnx, which qgen itself does not.

python scripts/digit_model/train.py LINES.npz qgen/scanning/digits.onnx [--passes 4]
"""

import argparse

import numpy as np
import onnx
import torch
from torch import nn

BATCH, SLICE_WIDTH = 48, 4


def layer(before, after, size=(3, 3), stride=1, padding=(1, 1)):
    return nn.Sequential(nn.Conv2d(before, after, size, stride, padding, bias=False), nn.BatchNorm2d(after), nn.ReLU())


class Network(nn.Module):
    """From lines 32 pixels high to a score for each symbol, and first for none, in each slice."""

    def __init__(self, symbols):
        super().__init__()
        self.shapes = nn.Sequential(
            layer(1, 16, (5, 5), 2, 2),
            layer(16, 32),
            layer(32, 64, stride=2),
            layer(64, 64),
            layer(64, 96, stride=(2, 1)),
            layer(96, 96),
            layer(96, 128, (4, 1), padding=0),
        )
        self.neighbours = nn.ModuleList(layer(128, 128, (1, 3), padding=(0, 1)) for _ in range(3))
        self.scores = nn.Sequential(nn.Dropout(0.1), nn.Conv2d(128, len(symbols) + 1, 1))

    def forward(self, lines):
        slices = self.shapes(lines)
        for neighbours in self.neighbours:
            slices = slices + neighbours(slices)
        return self.scores(slices)[:, :, 0].transpose(1, 2)


def batches(widths, passes):
    """Lines of like width go together, so that little is padding."""
    random = np.random.default_rng(1)
    for _ in range(passes):
        order = np.argsort(widths + random.uniform(0, 12, len(widths)))
        yield from random.permutation(order[: len(order) // BATCH * BATCH].reshape(-1, BATCH))


def varied(darkness):
    """Bent a little, and lighter or heavier, so that no line is seen twice alike."""
    count, _, height, width = darkness.shape
    bends = torch.randn(count, 2, 4, width // 9 + 1) * torch.rand(count, 1, 1, 1)
    bends = nn.functional.interpolate(bends, (height, width), mode="bilinear", align_corners=True).permute(0, 2, 3, 1)
    level = nn.functional.affine_grid(torch.eye(2, 3)[None], (1, 1, height, width), align_corners=False)
    bent = nn.functional.grid_sample(
        darkness, level + bends * torch.tensor([3 / width, 2.4 / height]), align_corners=False
    )
    heavier = bent * torch.empty(count, 1, 1, 1).uniform_(0.9, 1.3)
    return heavier.clamp(1e-4, 1) ** torch.empty(count, 1, 1, 1).uniform_(0.7, 1.4)


def loss_of(scores, labels, columns):
    """CTC, and a pull towards naming each symbol at its middle, without which the start is slow."""
    chances, is_symbol = scores.float().log_softmax(2), labels > 0
    slices = torch.full((len(scores),), scores.shape[1])
    ctc = nn.functional.ctc_loss(chances.transpose(0, 1), labels, slices, is_symbol.sum(1), zero_infinity=True)
    at_middles = chances[torch.arange(len(scores))[:, None], columns // SLICE_WIDTH, labels]
    return ctc - 0.2 * at_middles[is_symbol].mean()


def trained(made, passes):
    network = Network(str(made["symbols"])).to(memory_format=torch.channels_last)
    steps = passes * (len(made["widths"]) // BATCH)
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.05, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 4e-3, total_steps=steps, pct_start=0.1)
    losses = []
    for batch in batches(made["widths"], passes):
        width = -(-made["widths"][batch].max() // 8) * 8
        darkness = varied(torch.from_numpy(made["lines"][batch, None, :, :width]) / 255)
        with torch.autocast("cpu", torch.bfloat16):
            scores = network(darkness.contiguous(memory_format=torch.channels_last))
        loss = loss_of(scores, torch.from_numpy(made["labels"][batch]), torch.from_numpy(made["columns"][batch]))
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        schedule.step()
        losses.append(loss.item())
        if len(losses) % 250 == 0:
            print(f"step {len(losses)} of {steps}: loss {np.mean(losses[-250:]):.3f}", flush=True)
    return network


def save(network, symbols, path):
    whole, example = nn.Sequential(network, nn.Softmax(2)).eval(), (torch.zeros(1, 1, 32, 64),)
    torch.onnx.export(whole, example, path, input_names=["x"], dynamic_axes={"x": {3: "width"}}, dynamo=False)
    model = onnx.load(path)
    onnx.helper.set_model_props(model, {"character": "\n".join(symbols)})
    onnx.save(model, path)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lines")
    parser.add_argument("out")
    parser.add_argument("--passes", type=int, default=4)
    arguments = parser.parse_args()
    torch.manual_seed(1)
    torch.set_num_threads(1)
    made = dict(np.load(arguments.lines))
    save(trained(made, arguments.passes), str(made["symbols"]), arguments.out)
