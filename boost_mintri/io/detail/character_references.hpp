// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_MINTRI_IO_DETAIL_CHARACTER_REFERENCES_HPP
#define BOOST_MINTRI_IO_DETAIL_CHARACTER_REFERENCES_HPP

#include <boost_mintri/io/detail/encodings.hpp>
#include <boost_mintri/io/detail/words.hpp>

#include <charconv>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace boost_mintri::io::detail {

/// The entities of HTML 4, which GML has too. A number is the code point of the next name, and the
/// names count on from there.
inline constexpr std::string_view entity_names =
    "34 quot 38 amp apos 60 lt 62 gt 160 nbsp iexcl cent pound curren yen brvbar sect uml "
    "copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 "
    "ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig "
    "Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc "
    "Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc "
    "atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth "
    "ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute "
    "thorn yuml 338 OElig oelig 352 Scaron scaron 376 Yuml 402 fnof 710 circ 732 tilde 913 "
    "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho "
    "931 Sigma Tau Upsilon Phi Chi Psi Omega 945 alpha beta gamma delta epsilon zeta eta "
    "theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon phi chi psi "
    "omega 977 thetasym upsih 982 piv 8194 ensp emsp 8201 thinsp 8204 zwnj zwj lrm rlm 8211 "
    "ndash mdash 8216 lsquo rsquo sbquo 8220 ldquo rdquo bdquo 8224 dagger Dagger bull 8230 "
    "hellip 8240 permil 8242 prime Prime 8249 lsaquo rsaquo 8254 oline 8260 frasl 8364 euro "
    "8465 image 8472 weierp 8476 real 8482 trade 8501 alefsym 8592 larr uarr rarr darr harr "
    "8629 crarr 8656 lArr uArr rArr dArr hArr 8704 forall 8706 part exist 8709 empty 8711 "
    "nabla isin notin 8715 ni 8719 prod 8721 sum minus 8727 lowast 8730 radic 8733 prop infin "
    "8736 ang 8743 and or cap cup int 8756 there4 8764 sim 8773 cong 8776 asymp 8800 ne equiv "
    "8804 le ge 8834 sub sup nsub 8838 sube supe 8853 oplus 8855 otimes 8869 perp 8901 sdot "
    "8968 lceil rceil lfloor rfloor 9001 lang rang 9674 loz 9824 spades 9827 clubs 9829 "
    "hearts diams ";

/// For what stands between & and ;. 0 if it stands for nothing.
inline std::uint32_t code_point_of(std::string_view reference) {
    std::uint32_t next = 0;
    for (std::string_view rest = starts_with(reference, "#") ? "" : entity_names; !rest.empty();) {
        const std::string_view name = take_word(rest);
        if (const auto number = to_natural(name)) {
            next = static_cast<std::uint32_t>(*number);
        } else if (!name.empty() && name == reference) {
            return next;
        } else {
            ++next;
        }
    }
    const bool hexadecimal = starts_with(reference, "#x");
    const char* const end = reference.data() + reference.size();
    std::uint32_t value = 0;
    const bool is_whole =
        starts_with(reference, "#") &&
        std::from_chars(reference.data() + (hexadecimal ? 2 : 1), end, value, hexadecimal ? 16 : 10)
                .ptr == end;
    return is_whole && boost::locale::utf::is_valid_codepoint(value) ? value : 0;
}

/// An & that starts no known reference stays.
inline std::string without_references(std::string_view text) {
    std::string result;
    while (holds(text, '&')) {
        result += text.substr(0, text.find('&'));
        text.remove_prefix(text.find('&') + 1);
        const std::size_t end = text.substr(0, 16).find(';');
        const std::uint32_t c =
            end == std::string_view::npos ? 0 : code_point_of(text.substr(0, end));
        append_utf8(result, c == 0 ? '&' : c);
        text.remove_prefix(c == 0 ? 0 : end + 1);
    }
    return result += text;
}

} // namespace boost_mintri::io::detail

#endif
