"""SOAP (Vyas et al. 2024): Adam in the eigenbases of each matrix's gradients, for more progress a step."""

import torch
from torch import Tensor, nn

MOMENTUM = 0.9
VARIANCE_DECAY = 0.98
COVARIANCE_DECAY = 0.97
COVARIANCE_STEPS = 4
FIRST_BASES = (3, 10, 20)
BASIS_STEPS = 40
TALLEST_BLOCK = 256


class Moments:
    """Adam's state for one matrix. A tall one is cut into blocks, which makes rotating it cheap."""

    def __init__(self, weight: Tensor) -> None:
        rows, columns = weight.shape
        height = max(height for height in range(1, TALLEST_BLOCK + 1) if rows % height == 0)
        self.mean = torch.zeros(rows // height, height, columns)
        self.variance = torch.zeros_like(self.mean)
        self.left_covariance = torch.zeros(rows // height, height, height)
        self.right_covariance = torch.zeros(columns, columns)
        self.left = torch.eye(height).repeat(rows // height, 1, 1)
        self.right = torch.eye(columns)
        self.steps = 0

    def direction(self, gradient: Tensor) -> Tensor:
        self.steps += 1
        blocks = gradient.reshape(self.mean.shape)
        if self.steps < BASIS_STEPS or self.steps % COVARIANCE_STEPS == 0:
            self.left_covariance.baddbmm_(blocks, blocks.mT, beta=COVARIANCE_DECAY)
            self.right_covariance.addmm_(gradient.T, gradient, beta=COVARIANCE_DECAY)
        if self.steps in FIRST_BASES or self.steps % BASIS_STEPS == 0:
            self.change_bases()
        if (taken := self.steps - FIRST_BASES[0]) <= 0:
            return torch.zeros_like(gradient)
        rotated = self.left.mT @ blocks @ self.right
        self.mean.lerp_(rotated, 1 - MOMENTUM)
        self.variance.lerp_(rotated.square_(), max(1 - VARIANCE_DECAY, 1 / taken))
        return (self.left @ (self.mean / self.variance.sqrt().add_(1e-8)) @ self.right.T).view_as(gradient)

    def change_bases(self) -> None:
        """The variances stay as they are: both bases are in the order of their eigenvalues."""
        left, right = eigenvectors(self.left_covariance), eigenvectors(self.right_covariance)
        self.mean = left.mT @ self.left @ self.mean @ (self.right.T @ right)
        self.left, self.right = left, right


def eigenvectors(covariance: Tensor) -> Tensor:
    # Dead units leave equal eigenvalues, on which the solver can fail; an uneven ridge parts them.
    ridge = torch.diag(torch.linspace(1e-6, 2e-6, covariance.shape[-1]))
    vectors: Tensor = torch.linalg.eigh(covariance / (covariance.amax() + 1e-30) + ridge).eigenvectors
    return vectors.contiguous()


class Soap:
    """Matrices take SOAP; biases and tables take Adam, and sparse tables touch only the rows in use."""

    def __init__(self, model: nn.Module, weight_decay: float) -> None:
        tables = {
            module.weight: module.sparse for module in model.modules() if isinstance(module, nn.Embedding)
        }
        trained = [weight for weight in model.parameters() if weight.requires_grad]
        self.matrices = [weight for weight in trained if weight.dim() == 2 and weight not in tables]
        self.moments = [Moments(weight) for weight in self.matrices]
        small = [weight for weight in trained if weight.dim() != 2 or tables.get(weight) is False]
        self.adam = torch.optim.Adam(small, betas=(MOMENTUM, VARIANCE_DECAY), fused=True)
        self.dense = [*self.matrices, *small]
        self.sparse = [weight for weight in trained if tables.get(weight)]
        self.row_variances = [torch.zeros(len(weight)) for weight in self.sparse]
        self.weight_decay = weight_decay

    @torch.no_grad()
    def step(self, rate: float) -> None:
        nn.utils.clip_grad_norm_(self.dense, 2.0)
        self.adam.param_groups[0]["lr"] = rate
        self.adam.step()
        for weight, moments in zip(self.matrices, self.moments, strict=True):
            if weight.grad is not None:
                weight.mul_(1 - rate * self.weight_decay).sub_(moments.direction(weight.grad), alpha=rate)
        for weight, variances in zip(self.sparse, self.row_variances, strict=True):
            if weight.grad is not None:
                gradient = weight.grad.coalesce()
                rows, values = gradient.indices()[0], gradient.values()
                variances[rows] = variances[rows].lerp(values.square().mean(1), 0.1)
                weight.index_add_(0, rows, values / (variances[rows, None].sqrt() + 1e-7), alpha=-2 * rate)

    def state(self) -> list[object]:
        return [[vars(moments) for moments in self.moments], self.adam.state_dict(), self.row_variances]

    def restore(self, moments: list[dict[str, object]], adam: dict[str, object], rows: list[Tensor]) -> None:
        for own, saved in zip(self.moments, moments, strict=True):
            vars(own).update(saved)
        self.adam.load_state_dict(adam)
        self.row_variances = rows
