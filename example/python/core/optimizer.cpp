// SPDX-License-Identifier: BSL-1.0

#include "searching.hpp"

#include <boost_mintri/optimiser.hpp>

#include <unistd.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <mutex>
#include <sstream>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace mintri_python {
namespace {

/// An optimiser, whatever its cost.
struct any_search {
    std::function<bool(const search_settings&, nb::handle)> run; // true if nothing is left to gain
    std::function<nb::tuple(std::size_t)> results;
    std::function<std::string()> save;
    std::function<void(const std::string&)> load;
};

template <class Optimiser>
struct locked {
    explicit locked(Optimiser made) : search(std::move(made)) {}

    Optimiser search;
    std::mutex mutex; // a run that Ctrl-C has abandoned takes a moment to end
};

/// The child of a fork lacks the threads in which the search's long work rests, and cannot end
/// them.
template <class Optimiser>
std::shared_ptr<locked<Optimiser>> share(Optimiser made) {
    return {new locked<Optimiser>(std::move(made)),
            [owner = getpid()](const locked<Optimiser>* held) {
                if (getpid() == owner) {
                    delete held;
                }
            }};
}

/// `call(work, report)` returns `work(search, standing, options_for)`, on whichever thread suits
/// the cost.
template <class Call>
any_search erased(Call call) {
    return {[call](const search_settings& settings, nb::handle report) {
                return call(
                    [settings, listens = !report.is_none()](
                        auto& search, const shared_standing& state, const auto& options_for) {
                        const auto options = options_for(settings);
                        return (listens ? search.run(options, width_listener(state))
                                        : search.run(options)) == mt::stop_reason::none;
                    },
                    report);
            },
            [call](std::size_t k) {
                return as_results(
                    call([k](auto& search, const auto&... /*unused*/) { return search.results(k); },
                         nb::none()));
            },
            [call] {
                return call(
                    [](auto& search, const auto&... /*unused*/) {
                        std::ostringstream saved;
                        search.save(saved);
                        return saved.str();
                    },
                    nb::none());
            },
            [call](const std::string& bytes) {
                call(
                    [bytes](auto& search, const auto&... /*unused*/) {
                        std::istringstream saved(bytes);
                        search.load(saved);
                        return true;
                    },
                    nb::none());
            }};
}

template <class Cost>
any_search aside(const graph& g, const Cost& cost, const search_settings& settings) {
    const auto held = run_aside([=](const shared_standing& state) {
        return share(mt::make_optimiser(*g.constrained, cost, settings.watched_by(state)));
    });
    return erased([held](auto work, nb::handle report) {
        return run_aside(
            [held, work](const shared_standing& state) {
                const std::lock_guard lock(held->mutex);
                return work(held->search, state,
                            [&](const search_settings& own) { return own.watched_by(state); });
            },
            report);
    });
}

template <class Cost>
any_search here(const graph& g, Cost cost, const search_settings& settings) {
    const auto held = share(
        mt::make_optimiser(*g.constrained, std::move(cost),
                           on_this_thread(settings, std::make_shared<standing>(), nb::none())));
    return erased([held](const auto& work, nb::handle report) {
        const auto state = std::make_shared<standing>();
        return work(held->search, state,
                    [&](const search_settings& own) { return on_this_thread(own, state, report); });
    });
}

any_search search_by_built_in(const graph& g, const std::string& cost,
                              const std::vector<std::uint64_t>& cardinalities,
                              const vertex_sets& hyperedges, const search_settings& settings) {
    return with_built_in(cost, cardinalities, hyperedges,
                         [&](const auto& chosen) { return aside(g, chosen, settings); });
}

any_search search_by_callable(const graph& g, nb::callable cost, const search_settings& settings) {
    return here(g, python_cost{std::move(cost)}, settings);
}

any_search search_by_bag_cost(const graph& g, nb::callable of_bag, nb::callable of_both,
                              const search_settings& settings) {
    return here(g, python_bag_cost{std::move(of_bag), std::move(of_both)}, settings);
}

} // namespace

void bind_optimizer(nb::module_& module) {
    nb::class_<any_search>(module, "Search")
        .def(
            "run",
            [](const any_search& self, const search_settings& settings, nb::handle report) {
                return self.run(settings, report);
            },
            nb::arg(), nb::arg().none())
        .def("results", [](const any_search& self, std::size_t k) { return self.results(k); })
        .def("save",
             [](const any_search& self) {
                 const std::string saved = self.save();
                 return nb::bytes(saved.data(), saved.size());
             })
        .def("load", [](const any_search& self, const nb::bytes& saved) {
            self.load({saved.c_str(), saved.size()});
        });
    module.def("search_by_built_in", &search_by_built_in);
    module.def("search_by_callable", &search_by_callable);
    module.def("search_by_bag_cost", &search_by_bag_cost);
}

} // namespace mintri_python
