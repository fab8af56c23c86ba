"""Convolution, batch normalisation and ReLU6, fused so that a processor trains them quickly."""

from typing import Any

import torch
from torch import Tensor, nn
from torch.nn import functional as F


def _depthwise_input_gradient(grad: Tensor, kernel: Tensor, stride: int) -> Tensor:
    """A forward convolution by the flipped kernel: PyTorch's bfloat16 backward is far slower."""
    size = kernel.shape[-1]
    if stride == 1:
        return F.conv2d(grad, kernel.flip(2, 3), None, 1, size // 2, 1, len(kernel))
    count, channels, height, width = grad.shape
    spread = grad.new_zeros(count, 2 * height - 1, 2 * width - 1, channels).permute(0, 3, 1, 2)
    spread[:, :, ::2, ::2] = grad
    return F.conv2d(spread, kernel.flip(2, 3), None, 1, size - 1, 1, len(kernel))


class _FusedConvolution(torch.autograd.Function):
    """One pass over memory instead of three. Depthwise kernels get no gradient."""

    @staticmethod
    def forward(ctx: Any, x: Tensor, kernel: Tensor, bias: Tensor, conv: nn.Conv2d) -> Tensor:
        y: Tensor = torch.ops.mkldnn._convolution_pointwise(
            x,
            kernel,
            bias,
            conv.padding,
            conv.stride,
            [1, 1],
            conv.groups,
            "hardtanh",
            [0.0, 6.0],
            "",
        )
        ctx.save_for_backward(x, kernel, y)
        ctx.conv = conv
        return y

    @staticmethod
    def backward(ctx: Any, *grads: Tensor) -> tuple[Tensor | None, ...]:
        x, kernel, y = ctx.saved_tensors
        conv = ctx.conv
        grad = torch.ops.aten.hardtanh_backward(grads[0], y, 0, 6)
        if conv.groups > 1:
            return _depthwise_input_gradient(grad, kernel, conv.stride[0]), None, None, None
        wanted = list(ctx.needs_input_grad[:3])
        gradients = torch.ops.aten.convolution_backward(
            grad,
            x,
            kernel,
            [len(kernel)],
            conv.stride,
            conv.padding,
            [1, 1],
            False,
            [0, 0],
            1,
            wanted,
        )
        return (*gradients, None)


class Unit(nn.Module):
    """A `linear` unit has no ReLU6. Only such units, which are narrow, track batch statistics."""

    def __init__(
        self, inputs: int, outputs: int, kernel: int = 1, stride: int = 1, *, linear: bool = False
    ) -> None:
        super().__init__()
        groups = inputs if kernel > 1 and inputs == outputs else 1
        padding = kernel // 2 if stride == 1 else 0
        self.conv = nn.Conv2d(inputs, outputs, kernel, stride, padding, groups=groups, bias=False)
        self.norm = nn.BatchNorm2d(outputs, eps=1e-3, momentum=0.03)
        self.linear = linear

    def forward(self, x: Tensor) -> Tensor:
        conv = self.conv
        if conv.stride[0] == 2:
            # TensorFlow's "same" padding, which the pretrained weights expect.
            before = conv.kernel_size[0] // 2 - 1
            x = F.pad(x, (before, before + 1, before, before + 1))
        if x.dtype != torch.bfloat16:
            y: Tensor = self.norm(conv(x))
            return y if self.linear else F.relu6(y)
        if self.linear and self.norm.training and conv.weight.requires_grad:
            normalised: Tensor = self.norm(F.conv2d(x, conv.weight.to(x.dtype)))
            return normalised
        kernel, bias = self._folded()
        if self.linear:
            return F.conv2d(x, kernel, bias)
        fused: Tensor = _FusedConvolution.apply(x, kernel, bias, conv)
        return fused

    def _folded(self) -> tuple[Tensor, Tensor]:
        norm = self.norm
        assert norm.running_var is not None and norm.running_mean is not None
        scale = norm.weight * (norm.running_var + norm.eps).rsqrt()
        kernel = self.conv.weight * scale.view(-1, 1, 1, 1)
        return kernel.bfloat16(), (norm.bias - norm.running_mean * scale).bfloat16()
