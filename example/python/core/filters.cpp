// SPDX-License-Identifier: BSL-1.0

#include "types.hpp"
#include "waiting.hpp"

#include <boost_mintri/filters.hpp>

#include <memory>
#include <optional>
#include <utility>

namespace mintri_python {

namespace {

/// Holds the GIL during its life, on any thread.
class taken_gil {
public:
    taken_gil() {
        into_python([&] { m_state = PyGILState_Ensure(); });
    }
    taken_gil(const taken_gil&) = delete;
    taken_gil& operator=(const taken_gil&) = delete;
    ~taken_gil() { PyGILState_Release(m_state); }

private:
    PyGILState_STATE m_state{};
};

/// Any thread may call, copy and destroy it.
auto as_test(nb::callable keep) {
    const std::shared_ptr<nb::callable> shared(new nb::callable(std::move(keep)),
                                               [](const nb::callable* held) {
                                                   if (nb::is_alive()) {
                                                       const taken_gil gil;
                                                       delete held;
                                                   }
                                               });
    return [shared](const vertex_list& bag) {
        const taken_gil gil;
        return call_python(*shared, bag).is(nb::handle(Py_True));
    };
}

graph filtered(const graph& g, std::optional<int> max_width, const vertex_sets& apart,
               const std::optional<nb::callable>& keep) {
    auto made = mt::with_apart(*g.constrained, apart);
    if (max_width) {
        made = mt::with_max_width(made, *max_width);
    }
    if (keep) {
        made = mt::with_bags_where(made, as_test(*keep));
    }
    return {std::make_shared<decltype(made)>(std::move(made)), g.forced_edges};
}

} // namespace

void bind_filters(nb::module_& module) {
    module.def("filtered", &filtered, nb::arg(), nb::arg().none(), nb::arg(), nb::arg().none());
}

} // namespace mintri_python
