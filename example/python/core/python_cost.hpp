// SPDX-License-Identifier: BSL-1.0

#ifndef MINTRI_PYTHON_PYTHON_COST_HPP
#define MINTRI_PYTHON_PYTHON_COST_HPP

// Costs that are written in Python. Whoever uses them holds the GIL.

#include "types.hpp"
#include "waiting.hpp"

namespace mintri_python {

struct python_value {
    nb::object object;

    explicit operator long double() const {
        return PyFloat_AsDouble(owned(PyNumber_Float(object.ptr())).ptr());
    }

    friend bool operator<(const python_value& a, const python_value& b) {
        return a.object < b.object;
    }
    friend python_value operator-(const python_value& a, const python_value& b) {
        return {a.object - b.object};
    }
};

struct python_cost {
    nb::callable of_triangulation;

    python_value operator()(const triangulation& t) const {
        return {call_python(of_triangulation, t.copy())};
    }
};

struct python_bag_cost {
    nb::callable of_bag;
    nb::callable of_both;

    python_value bag_cost(const vertex_list& bag) const { return {call_python(of_bag, bag)}; }
    python_value combine(const python_value& a, const python_value& b) const {
        return {call_python(of_both, a.object, b.object)};
    }
};

} // namespace mintri_python

#endif
