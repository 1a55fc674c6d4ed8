// SPDX-License-Identifier: BSL-1.0

// The format that doc/checkpoints.md describes.

#ifndef BOOST_MINTRI_DETAIL_PARALLEL_CHECKPOINT_FORMAT_HPP
#define BOOST_MINTRI_DETAIL_PARALLEL_CHECKPOINT_FORMAT_HPP

#include <boost_mintri/detail/parallel/run_state.hpp>
#include <boost_mintri/detail/records.hpp>
#include <boost_mintri/limits.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_mintri::detail {

inline constexpr std::string_view checkpoint_magic = "boost_mintri-checkpoint";
/// Version 2 adds the twins. A run without any is written as version 1.
inline constexpr std::uint64_t checkpoint_version = 2;

/// Names the rules that fix the order of results within an atom; see doc/checkpoints.md. A change
/// to any of them needs a new number, and must keep the old rules for the checkpoints that name
/// them.
inline constexpr std::uint64_t order_version = 1;

class checkpoint_writer : record_writer {
public:
    std::string write(const run_state& state, const std::vector<std::string>& notes) && {
        m_has_twins =
            state.atoms && std::any_of(state.atoms->atoms.begin(), state.atoms->atoms.end(),
                                       [](const rooted_atom& atom) { return !atom.twins.empty(); });
        line(checkpoint_magic, {m_has_twins ? checkpoint_version : 1});
        line("notes", {notes.size()});
        for (const std::string& note : notes) {
            text("note", note);
        }
        line("started", {state.atoms ? 1U : 0U});
        if (state.atoms) {
            write_run(state);
        }
        return std::move(*this).finish();
    }

private:
    void write_run(const run_state& state) {
        line("order", {order_version});
        line("fingerprint", {state.fingerprint});
        line("solutions", {state.solutions});
        line("atoms", {state.atoms->atoms.size(),
                       static_cast<std::uint64_t>(state.atoms->clique_width + 1)});
        for (const rooted_atom& atom : state.atoms->atoms) {
            line("atom", {static_cast<std::uint64_t>(atom.root_width + 1)});
            list("vertices", {atom.vertices.begin(), atom.vertices.end()});
            if (m_has_twins) {
                write_twins(atom);
            }
            std::vector<std::uint64_t> ends;
            for (const auto& [u, v] : atom.root_fill) {
                ends.insert(ends.end(), {u, v});
            }
            list("root", ends);
        }
        line("units", {state.units.size()});
        for (const work_unit& unit : state.units) {
            line("unit",
                 {unit.frozen_from, unit.turning, unit.unreported ? 1U : 0U, unit.digits.size()});
            for (const auto& [atom, digit] : unit.digits) {
                line("digit", {atom, static_cast<std::uint64_t>(digit.kind)});
                list("at", digit.numbers);
            }
        }
    }

    void write_twins(const rooted_atom& atom) {
        std::vector<std::uint64_t> pairs;
        for (vertex v = 0; v < atom.twins.size(); ++v) {
            for (const vertex twin : atom.twins[v]) {
                pairs.insert(pairs.end(), {v, twin});
            }
        }
        list("twins", pairs);
    }

    bool m_has_twins = false;
};

class checkpoint_reader : record_reader {
public:
    explicit checkpoint_reader(std::string_view saved)
        : record_reader(saved, "checkpoint", checkpoint_magic, checkpoint_version) {}

    void read(run_state& state, std::vector<std::string>& notes) {
        for (auto left = field("notes"); left > 0; --left) {
            notes.push_back(text("note"));
        }
        if (field("started") != 0) {
            require_known("order", field("order"), order_version);
            state.fingerprint = field("fingerprint");
            state.solutions = field("solutions");
            state.atoms = read_plan();
            for (auto left = field("units"); left > 0; --left) {
                state.units.push_back(read_unit(state.atoms->atoms.size()));
            }
        }
        field("checksum");
    }

private:
    std::shared_ptr<const plan> read_plan() {
        const auto atoms = std::make_shared<plan>();
        atoms->atoms.resize(field("atoms", record_reader::left()));
        atoms->clique_width = static_cast<int>(number(1U << 24U)) - 1;
        for (rooted_atom& atom : atoms->atoms) {
            atom.root_width = static_cast<int>(field("atom", max_atom_size)) - 1;
            for (auto left = field("vertices", max_atom_size); left > 0; --left) {
                atom.vertices.push_back(static_cast<vertex>(number(no_vertex)));
            }
            if (version() > 1) {
                read_twins(atom);
            }
            for (auto left = field("root") / 2; left > 0; --left) {
                require(!atom.vertices.empty());
                const auto u = static_cast<vertex>(number(atom.vertices.size() - 1));
                atom.root_fill.emplace_back(u, number(atom.vertices.size() - 1));
            }
        }
        return atoms;
    }

    void read_twins(rooted_atom& atom) {
        for (auto left = field("twins", 2 * max_atom_size) / 2; left > 0; --left) {
            const std::uint64_t v = number();
            require(v < atom.size() && v >= atom.twins.size());
            while (atom.twins.size() < v) {
                atom.twins.close();
            }
            atom.twins.add(static_cast<vertex>(number(no_vertex)));
        }
        while (atom.twins.member_count() > 0 && atom.twins.size() < atom.size()) {
            atom.twins.close();
        }
    }

    work_unit read_unit(std::size_t atoms) {
        work_unit unit{field("unit", atoms), number(atoms), number(1) == 1, {}};
        unit.digits.resize(number(atoms));
        for (auto& [atom, digit] : unit.digits) {
            atom = field("digit", atoms - 1);
            digit.kind = static_cast<engine>(number(1));
            for (auto left = field("at"); left > 0; --left) {
                digit.numbers.push_back(number());
            }
        }
        return unit;
    }
};

} // namespace boost_mintri::detail

#endif
