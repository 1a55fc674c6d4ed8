// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_JSON_TOKENS_HPP
#define BOOST_MINTRI_IO_DETAIL_JSON_TOKENS_HPP

#include <boost_mintri/io/detail/opening.hpp>
#include <boost_mintri/io/detail/tokenizer.hpp>

#include <cstddef>
#include <string>

namespace boost_mintri::io::detail {

inline bool is_json(const opening& start) {
    // A word of graph6 may start with brackets too, but has no quote or digit.
    const std::string head = start.head();
    const std::size_t inside = head.find_first_not_of("{[ \t\n");
    return inside > 0 && inside != std::string::npos &&
           (head[inside] == '"' ||
            (holds(head.substr(0, inside), '\n') && start.line(0).size() <= 2) ||
            (starts_with(head, "[[") && is_digit(head[inside])) || start.line(0) == "{}" ||
            start.line(0) == "[]");
}

/// It streams, where Boost.PropertyTree builds the whole tree and Boost.JSON needs a later Boost.
class json_tokens : public tokenizer {
public:
    explicit json_tokens(line_reader& in) : tokenizer(in, {"{}[]:,", "", "", escapes::json}) {}

    /// Calls `f()`, which must read the value.
    template <class Function>
    void for_each_element(Function f) {
        for_each_in('[', ']', f);
    }

    /// Calls `f(key)`, likewise.
    template <class Function>
    void for_each_member(Function f) {
        for_each_in('{', '}', [&] { f(take_key()); });
    }

    std::string take_key() {
        std::string key = take_name("a key of a JSON object");
        expect(':');
        return key;
    }

    void skip_value() {
        if (at('{') || at('[')) {
            at('{') ? skip_group('{', '}') : skip_group('[', ']');
        } else {
            take_name("a JSON value");
        }
    }

    /// Python writes the tuple (0, 1) as an array.
    std::string take_id(const char* what) {
        if (!at('[')) {
            return take_name(what);
        }
        std::string id = "(";
        pass_group('[', ']', [&](std::size_t /*depth*/) {
            const char* const bracket = at('[') ? "(" : ")";
            id.append(at('[') || at(']') ? bracket : text()).append(at(',') ? " " : "");
            advance();
        });
        return id;
    }

    void expect_end() const {
        if (!at_end()) {
            expected("the end of the JSON file");
        }
    }

private:
    /// A comma may follow the last.
    template <class Function>
    void for_each_in(char open, char close, Function f) {
        for (expect(open); !accept(close);) {
            f();
            if (!at(close)) {
                expect(',');
            }
        }
    }
};

} // namespace boost_mintri::io::detail

#endif
