// SPDX-License-Identifier: BSL-1.0

#ifndef MINTRI_PYTHON_TYPES_HPP
#define MINTRI_PYTHON_TYPES_HPP

// The core knows vertices by their numbers. The Python layer checks the arguments, and keeps the
// caller's nodes.

#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <boost_mintri/forced_bags.hpp>
#include <boost_mintri/triangulation.hpp>

#include <boost/multiprecision/cpp_int.hpp>

#include <cstddef>
#include <cstdint>
#include <ios>
#include <memory>
#include <utility>
#include <vector>

namespace mintri_python {

namespace mt = boost_mintri;
namespace nb = nanobind;

using vertex = std::uint32_t;
using vertex_list = std::vector<vertex>;
using vertex_sets = std::vector<vertex_list>;
using edge_list = std::vector<std::pair<vertex, vertex>>;
using triangulation = mt::triangulation<vertex>;

/// Copies share their data, so work that Python has abandoned keeps its graph.
struct graph {
    std::shared_ptr<const mt::forced_bag_graph<vertex>> constrained;
    /// What forced bags and last vertices have added to the caller's graph, sorted.
    std::shared_ptr<const edge_list> forced_edges;

    std::size_t size() const { return num_vertices(*constrained) + num_edges(*constrained); }
};

/// Takes over the result of a call of Python's C interface.
inline nb::object owned(PyObject* result) {
    if (result == nullptr) {
        throw nb::python_error();
    }
    return nb::steal(result);
}

/// By way of hexadecimal digits, since Python limits the number of decimal ones.
inline nb::object as_int(const boost::multiprecision::cpp_int& number) {
    const boost::multiprecision::cpp_int size = abs(number);
    const std::string digits = (number < 0 ? "-" : "") + size.str(0, std::ios::hex);
    return owned(PyLong_FromString(digits.c_str(), nullptr, 16));
}

void bind_graph(nb::module_& module);
void bind_filters(nb::module_& module);
void bind_triangulation(nb::module_& module);
void bind_listing(nb::module_& module);
void bind_forest(nb::module_& module);
void bind_best(nb::module_& module);
void bind_optimizer(nb::module_& module);
void bind_gathering(nb::module_& module);
void bind_reading(nb::module_& module);
void bind_contraction(nb::module_& module);

} // namespace mintri_python

#endif
