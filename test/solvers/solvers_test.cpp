// SPDX-License-Identifier: BSL-1.0

#include <boost_mintri/eigen.hpp>
#include <mintri.h>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>
#include <future>
#include <numeric>
#include <random>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(solvers)

namespace {

using matrix = Eigen::SparseMatrix<double, Eigen::ColMajor, std::int64_t>;
using indices = std::vector<std::int64_t>;

matrix shuffled_laplacian(std::size_t side) {
    indices name(side * side);
    std::iota(name.begin(), name.end(), 0);
    std::shuffle(name.begin(), name.end(), std::mt19937(1));
    std::vector<Eigen::Triplet<double, std::int64_t>> entries;
    for (std::size_t v = 0; v < name.size(); ++v) {
        entries.emplace_back(name[v], name[v], 5);
        for (const std::size_t u : {v % side > 0 ? v - 1 : v, v >= side ? v - side : v}) {
            entries.emplace_back(name[u], name[v], u == v ? 0 : -1);
            entries.emplace_back(name[v], name[u], u == v ? 0 : -1);
        }
    }
    matrix a(static_cast<Eigen::Index>(name.size()), static_cast<Eigen::Index>(name.size()));
    a.setFromTriplets(entries.begin(), entries.end());
    return a;
}

indices order_of(const matrix& a, const mintri_options* options = nullptr) {
    indices order(static_cast<std::size_t>(a.rows()), -1);
    return mintri_order(a.rows(), a.outerIndexPtr(), a.innerIndexPtr(), options, order.data()) ==
                   MINTRI_OK
               ? order
               : indices();
}

} // namespace

BOOST_AUTO_TEST_CASE(eigens_factors_are_smaller_than_with_its_own_orders) {
    const matrix a = shuffled_laplacian(40);
    const Eigen::VectorXd b = Eigen::VectorXd::LinSpaced(a.rows(), 0, 1);

    Eigen::SimplicialLDLT<matrix, Eigen::Lower, boost_mintri::eigen_ordering<std::int64_t>> ldlt(a);
    BOOST_TEST((a * ldlt.solve(b) - b).norm() < 1e-9);
    const Eigen::Index below = ldlt.matrixL().nestedExpression().nonZeros();
    BOOST_TEST(below < Eigen::SimplicialLDLT<matrix>(a).matrixL().nestedExpression().nonZeros());

    Eigen::SparseLU<matrix, boost_mintri::eigen_ordering<std::int64_t>> lu(a);
    BOOST_TEST((a * lu.solve(b) - b).norm() < 1e-9);
    BOOST_TEST(lu.nnzL() < (below + a.rows()) * 11 / 10);
    BOOST_TEST(lu.nnzL() < Eigen::SparseLU<matrix>(a).nnzL());
}

BOOST_AUTO_TEST_CASE(any_triangle_on_any_thread_gets_the_same_order) {
    const matrix a = shuffled_laplacian(25);
    const indices whole = order_of(a);
    indices all(static_cast<std::size_t>(a.rows()));
    std::iota(all.begin(), all.end(), 0);
    BOOST_TEST(std::is_permutation(all.begin(), all.end(), whole.begin(), whole.end()));
    std::vector<std::future<indices>> others;
    for (const matrix& part : {matrix(a.triangularView<Eigen::Lower>()),
                               matrix(a.triangularView<Eigen::StrictlyUpper>())}) {
        others.push_back(std::async(std::launch::async, [part] { return order_of(part); }));
    }
    for (std::future<indices>& other : others) {
        BOOST_TEST(other.get() == whole);
    }
}

BOOST_AUTO_TEST_CASE(the_options_are_heeded) {
    const matrix a = shuffled_laplacian(12);
    const indices last{3, 100, 7};
    mintri_options options{};
    options.cost = MINTRI_COST_FLOPS;
    options.last = last.data();
    options.last_count = 3;
    const indices order = order_of(a, &options);
    BOOST_REQUIRE(order.size() == 144U);
    BOOST_TEST(std::is_permutation(last.begin(), last.end(), order.end() - 3));
    options.last_count = -1;
    BOOST_TEST(order_of(a, &options).empty());
}

BOOST_AUTO_TEST_CASE(bad_input_gets_a_code_and_a_message) {
    const auto refusal = [](std::int64_t size, const indices& starts, const indices& rows) {
        indices order(2, -1);
        BOOST_TEST(mintri_order(size, starts.empty() ? nullptr : starts.data(),
                                rows.empty() ? nullptr : rows.data(), nullptr,
                                order.data()) == MINTRI_INVALID_ARGUMENT);
        BOOST_TEST(order == indices(2, -1));
        return std::string(mintri_last_error());
    };
    BOOST_TEST(refusal(-1, {0}, {}) == "the size of the matrix is negative");
    BOOST_TEST(refusal(2, {}, {}) == "starts is null");
    BOOST_TEST(refusal(2, {0, 1, 2}, {}) == "rows is null");
    BOOST_TEST(refusal(2, {1, 2, 3}, {1, 2}) == "starts[0] is 1, but a pattern counts from 0");
    BOOST_TEST(refusal(2, {0, 9, 1}, {1}) == "starts[2] is less than the one before");
    BOOST_TEST(refusal(2, {0, 1, 2}, {0, -1}) == "rows[1] is -1, which is not from 0 to 1");
    BOOST_TEST(mintri_order(0, nullptr, nullptr, nullptr, nullptr) == MINTRI_OK);
    BOOST_TEST(std::string(mintri_last_error()).empty());
}

BOOST_AUTO_TEST_SUITE_END()
