// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_DETAIL_METHODS_WINDOWS_HPP
#define BOOST_MINTRI_DETAIL_METHODS_WINDOWS_HPP

#include <boost_mintri/detail/methods/annealer.hpp>
#include <boost_mintri/detail/methods/crossover.hpp>
#include <boost_mintri/detail/methods/greedy_tree.hpp>
#include <boost_mintri/detail/methods/late_acceptance.hpp>
#include <boost_mintri/detail/methods/scored_tree.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

/// Heats the torso's triangulation and lets it cool, over so many flips for each fill edge, or as
/// many as `work` allows.
inline clique_tree annealed_tree(const torso& part, double heat, double flips_each, double work,
                                 random_engine& random, run_control& control) {
    const guide& costs = part.costs();
    const std::unique_ptr<annealer> walker =
        make_annealer(part.graph(), costs.goal, costs.log_weights, control, costs.check);
    const edge_list start = part.fill();
    const auto size = static_cast<double>(start.size());
    const auto [hottest, coldest] = temperatures(
        costs.goal, heat, static_cast<double>(walker->start_at(start).first % fault_weight) / size);
    scored_fills best(1);
    const auto first_work = static_cast<double>(control.work());
    double flips = 0;
    for (double done = 0, batch = 16; done < 1;) {
        walker->anneal(static_cast<std::uint64_t>(batch),
                       hottest * std::pow(coldest / hottest, done), random, best);
        flips += batch;
        done = std::max(flips / (flips_each * size),
                        (static_cast<double>(control.work()) - first_work) / work);
        batch = std::clamp(flips / done / 32, 16.0, 2 * flips);
    }
    return tree_of(
        part.graph().rows.with_edges(best.size() > 0 ? best.cheapest() : walker->fill()));
}

/// Flips that are judged by the guide's judge itself. It finds what no objective steers towards.
inline clique_tree walked_tree(const torso& part, std::size_t flips, random_engine& random,
                               run_control& control) {
    flip_walk<any_words> walk(part.graph().rows, control);
    walk.go_to(part.fill());
    clique_tree best = part.tree();
    any_cost least = part.costs().judge(best.bags);
    late_acceptance rule(least);
    for (; flips > 0; --flips) {
        walk.flip(walk.random_fill_edge(random), [](atom_edge /*removed*/) {});
        clique_tree tree = tree_of(walk.current());
        control.poll(); // a user's cost may take any time
        control.spend(32 * tree.bags.member_count());
        if (!rule.accepts(part.costs().judge(tree.bags))) {
            walk.reject();
            continue;
        }
        walk.accept();
        if (!(least < rule.present())) {
            least = rule.present();
            best = std::move(tree);
        }
    }
    return best;
}

/// One way to choose a window and to improve it.
struct window_method {
    enum class kind { greedy, annealed, walked };

    kind how;
    objective goal;
    double times_seed; // the window's size, as a multiple of its first bag's
    std::size_t least_size;
    double variety;    // the heat, or min-fill's exponent
    double effort = 0; // flips, for each fill edge if they are annealed
};

/// The cheap ones come first, since each is tried once in this order.
inline std::vector<window_method> window_methods(const guide& costs) {
    using kind = window_method::kind;
    std::vector<window_method> methods;
    const auto add_for = [&](objective goal) {
        for (const double exponent : {0.0, 0.7}) {
            methods.push_back({kind::greedy, goal, 2, 64, exponent});
            methods.push_back({kind::greedy, goal, 4, 128, exponent});
            // Large windows are dear, and plain min-fill seldom narrows them.
            if (exponent > 0 || goal != objective::narrow) {
                methods.push_back({kind::greedy, goal, 10, 320, exponent});
                methods.push_back({kind::greedy, goal, 25, 800, exponent});
            }
        }
        for (const double effort : {8.0, 100.0}) {
            for (const double heat : {1.0, 4.0}) {
                methods.push_back({kind::annealed, goal, 1.3, 64, heat, effort});
                methods.push_back({kind::annealed, goal, 2, 128, heat, effort});
                methods.push_back({kind::annealed, goal, 3.5, 256, heat, effort});
            }
        }
    };
    add_for(costs.goal);
    if (costs.judge) {
        methods.push_back({kind::walked, costs.goal, 1.5, 24, 0, 64});
        methods.push_back({kind::walked, objective::sparse, 2, 48, 0, 256});
        add_for(objective::sparse);
    }
    return methods;
}

/// Empty if even its first bag is too large for matrices.
inline window choose_window(const scored_tree& whole, const window_method& method,
                            random_engine& random) {
    constexpr double usual_most = 4096;
    constexpr std::size_t largest_seed = 6000;
    const vertex seed = whole.draw_seed(method.goal, random);
    const std::size_t size = whole.tree().bag(seed).size();
    if (size > largest_seed) {
        return {};
    }
    const double wanted =
        method.times_seed * static_cast<double>(size) * (0.85 + 0.3 * random_fraction(random));
    const double most = std::min(wanted, std::max(usual_most, 1.25 * static_cast<double>(size)));
    const double noise = 4 * std::pow(random_fraction(random), 2);
    // A forbidden edge can be flipped only in a window that has all its bags.
    const std::optional<vertex_pair> forbidden =
        whole.costs().check.forbidden_pair(whole.tree().bag(seed));
    return grow_window(
        whole.tree(), seed, std::max(static_cast<std::size_t>(most), method.least_size),
        [&](vertex_span separator) {
            if (forbidden && separator.contains(forbidden->first) &&
                separator.contains(forbidden->second)) {
                return std::numeric_limits<double>::infinity();
            }
            return static_cast<double>(separator.size()) * (1 + noise * random_fraction(random));
        });
}

/// `width` is that of the whole tree. Annealing takes no more than about `most_work`.
inline std::vector<patch> improve_window(const window& place, const window_method& method,
                                         const guide& costs, int width, double most_work,
                                         subgraph_cutter& cutter, random_engine& random,
                                         run_control& control) {
    control.spend(1000);
    if (place.tree.size() < 2) {
        return {};
    }
    const torso part(place, costs, method.goal, cutter, control);
    const vertex_list& weights = part.graph().weights;
    if (part.is_chordal() ||
        std::accumulate(weights.begin(), weights.end(), std::size_t{0}) > max_atom_size) {
        return {};
    }
    clique_tree other;
    if (method.how == window_method::kind::greedy) {
        other = greedy_tree(part.graph(), method.variety, random, control);
    } else if (method.how == window_method::kind::annealed) {
        other = annealed_tree(part, method.variety, method.effort,
                              std::min(most_work, 3e5 * method.effort), random, control);
    } else {
        other = walked_tree(part, static_cast<std::size_t>(method.effort), random, control);
    }
    control.spend(4000 + 32 * other.bags.member_count());
    return better_parts(place, part.tree(), other, part.classes(), part.costs(), width);
}

} // namespace boost_mintri::detail

#endif
