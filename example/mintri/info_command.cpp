// SPDX-License-Identifier: BSL-1.0

#include "commands.hpp"

#include <boost_mintri/detail/atoms/decompose.hpp>
#include <boost_mintri/detail/graph/numbered_graph.hpp>

#include <algorithm>
#include <sstream>

namespace mintri {

void run_info(const named_graph& g, const request& r, output_file& out) {
    namespace detail = boost_mintri::detail;
    detail::stop_check stop;
    const auto copy = detail::copy_graph(g, detail::vertex_numbering<named_graph>(g), stop);
    const auto atoms = detail::atom_decomposition(copy->graph, stop).atoms();
    std::size_t searched = 0;
    std::size_t largest = 0;
    for (const auto& atom : atoms) {
        searched += atom.is_clique ? 0 : 1;
        largest = std::max(largest, atom.vertices.size());
    }
    std::ostringstream text;
    if (r.output == output_format::jsonl) {
        text << R"({"vertices":)" << num_vertices(g) << R"(,"edges":)" << num_edges(g)
             << R"(,"chordal":)" << std::boolalpha << (searched == 0) << R"(,"atoms":)"
             << atoms.size() << R"(,"non_chordal_atoms":)" << searched << R"(,"largest_atom":)"
             << largest << "}\n";
    } else {
        text << "vertices: " << num_vertices(g) << "\nedges: " << num_edges(g)
             << "\nchordal: " << (searched == 0 ? "yes" : "no") << "\natoms: " << atoms.size()
             << "\nnon-chordal atoms: " << searched << "\nlargest atom: " << largest << '\n';
    }
    out.write(text.str());
    out.close();
}

} // namespace mintri
