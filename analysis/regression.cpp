#include "analysis/regression.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace rtjvm::analysis {
namespace {

using Row = std::vector<long double>;

/// Each row ends with its right-hand side.
std::vector<Row> normalEquations(std::span<const Sample> samples) {
    const std::size_t terms = samples.front().inputs.size() + 1;
    std::vector<Row> rows(terms, Row(terms + 1));
    for (const Sample& sample : samples) {
        Row values{1};
        values.insert(values.end(), sample.inputs.begin(), sample.inputs.end());
        values.push_back(sample.output);
        for (std::size_t row = 0; row < terms; ++row) {
            for (std::size_t column = 0; column <= terms; ++column) {
                rows[row][column] += values[row] * values[column];
            }
        }
    }
    return rows;
}

/// Gauss-Jordan elimination. Normal equations are positive definite, so they need no pivoting.
std::vector<double> solve(std::vector<Row> rows) {
    constexpr long double kLostToRounding = 1e-12L;
    const std::vector<Row> original = rows;
    for (std::size_t pivot = 0; pivot < rows.size(); ++pivot) {
        if (rows[pivot][pivot] <= original[pivot][pivot] * kLostToRounding) {
            throw std::invalid_argument("the samples are too few or too alike for a fit");
        }
        for (std::size_t row = 0; row < rows.size(); ++row) {
            const long double factor = row == pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
            for (std::size_t column = pivot; column <= rows.size(); ++column) {
                rows[row][column] -= factor * rows[pivot][column];
            }
        }
    }
    std::vector<double> solution;
    for (const Row& row : rows) {
        solution.push_back(static_cast<double>(row.back() / row[solution.size()]));
    }
    return solution;
}

}  // namespace

double Fit::at(std::span<const double> inputs) const {
    return std::inner_product(inputs.begin(), inputs.end(), coefficients.begin() + 1,
                              coefficients.front());
}

Fit fitLinear(std::span<const Sample> samples) {
    if (samples.empty()) {
        throw std::invalid_argument("there are no samples to fit");
    }
    Fit fit{solve(normalEquations(samples))};
    double mean = 0;
    for (const Sample& sample : samples) {
        mean += sample.output / static_cast<double>(samples.size());
    }
    double unexplained = 0;
    double total = 0;
    for (const Sample& sample : samples) {
        const double excess = sample.output - fit.at(sample.inputs);
        fit.worstExcess = std::max(fit.worstExcess, excess);
        unexplained += excess * excess;
        total += (sample.output - mean) * (sample.output - mean);
    }
    fit.rSquared = total > 0 ? 1 - unexplained / total : 1;
    return fit;
}

}  // namespace rtjvm::analysis
