#pragma once

#include <span>
#include <vector>

namespace rtjvm::analysis {

struct Sample {
    std::vector<double> inputs;
    double output = 0;
};

/// output = B0 + B1 * inputs[0] + B2 * inputs[1] + ...
struct Fit {
    std::vector<double> coefficients;
    /// The share of the outputs' variance that the fit explains.
    double rSquared = 0;
    /// The most by which a sample is above the fit.
    double worstExcess = 0;

    [[nodiscard]] double at(std::span<const double> inputs) const;
};

/// Ordinary least squares. Throws std::invalid_argument if the samples do not determine a fit.
Fit fitLinear(std::span<const Sample> samples);

}  // namespace rtjvm::analysis
