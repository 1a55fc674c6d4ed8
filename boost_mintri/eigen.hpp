// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_EIGEN_HPP
#define BOOST_MINTRI_EIGEN_HPP

#include <boost_mintri/sparse_order.hpp>

#include <Eigen/SparseCholesky>
#include <Eigen/SparseCore>
#include <Eigen/SparseLU>

#include <cstddef>
#include <stdexcept>
#include <vector>

namespace boost_mintri {

/// An ordering for Eigen's `SimplicialLDLT`, `SimplicialLLT` and `SparseLU`. Like Eigen's
/// `AMDOrdering`, it gives the row that goes at each place.
template <class StorageIndex = int>
class eigen_ordering {
public:
    using PermutationType =
        Eigen::PermutationMatrix<Eigen::Dynamic, Eigen::Dynamic,
                                 StorageIndex>; // NOLINT(readability-identifier-naming):
                                                // Eigen's name

    template <class Matrix>
    void operator()(const Matrix& matrix, PermutationType& permutation) const {
        if (matrix.rows() != matrix.cols()) {
            throw std::invalid_argument("eigen_ordering needs a square matrix");
        }
        std::vector<StorageIndex> starts{0};
        std::vector<StorageIndex> rows;
        for (Eigen::Index j = 0; j < matrix.outerSize(); ++j) {
            for (typename Matrix::InnerIterator entry(matrix, j); entry; ++entry) {
                rows.push_back(static_cast<StorageIndex>(entry.index()));
            }
            starts.push_back(static_cast<StorageIndex>(rows.size()));
        }
        const std::vector<StorageIndex> order = fill_reducing_order(
            static_cast<StorageIndex>(matrix.rows()), starts.data(), rows.data());
        permutation.indices() = PermutationType::IndicesType::Map(order.data(), matrix.rows());
    }

    template <class Matrix, unsigned Triangle>
    void operator()(const Eigen::SparseSelfAdjointView<Matrix, Triangle>& view,
                    PermutationType& permutation) const {
        (*this)(Eigen::SparseMatrix<typename Matrix::Scalar, Eigen::ColMajor, StorageIndex>(view),
                permutation);
    }
};

namespace detail {

/// Gives the place of each row.
template <class StorageIndex>
struct inverse_eigen_ordering {
    template <class Matrix, class Permutation>
    void operator()(const Matrix& matrix, Permutation& permutation) const {
        Permutation order;
        eigen_ordering<StorageIndex>()(matrix, order);
        permutation = order.inverse();
    }
};

} // namespace detail

} // namespace boost_mintri

namespace Eigen { // NOLINT(readability-identifier-naming): Eigen's name

/// SparseLU calls its ordering just as the Cholesky solvers do, but expects the inverse. With the
/// wrong one it would still solve the system, with far larger factors.
template <class UsersMatrix, class StorageIndex>
class SparseLU<UsersMatrix, boost_mintri::eigen_ordering<StorageIndex>>
    : public SparseLU<UsersMatrix, boost_mintri::detail::inverse_eigen_ordering<StorageIndex>> {
public:
    using SparseLU<UsersMatrix,
                   boost_mintri::detail::inverse_eigen_ordering<StorageIndex>>::SparseLU;
};

} // namespace Eigen

#endif
