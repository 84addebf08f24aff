// std::string with libstdc++'s names and layout. Its header declares these members to be compiled elsewhere.
// Code that was optimised has inlined most of them, and calls the `_M_` ones.

#include "classes.h"

namespace __gnu_cxx {
template <class Pointer, class Container> struct __normal_iterator {
    Pointer at;
};
} // namespace __gnu_cxx

namespace std {

template <class Char, class Traits, class Allocator> class __cxx11::basic_string {
    static constexpr size_t npos = SIZE_MAX, local_capacity = 15;
    using string = basic_string;
    using iterator = __gnu_cxx::__normal_iterator<Char *, basic_string>;
    using const_iterator = __gnu_cxx::__normal_iterator<const Char *, basic_string>;

    struct _Alloc_hider {
        _Alloc_hider(Char *text, const Allocator &) : text(text) {}
        _Alloc_hider(Char *text, Allocator &&) : text(text) {}
        Char *text;
    } held{local, Allocator()};
    size_t used = 0;
    union {
        Char local[local_capacity + 1];
        size_t allocated;
    };

  public:
    // Storage.

    Char *_M_data() const { return held.text; }
    void _M_data(Char *text) { held.text = text; }
    Char *_M_local_data() { return local; }
    const Char *_M_local_data() const { return local; }
    bool _M_is_local() const { return held.text == local; }
    void _M_capacity(size_t room) { allocated = room; }
    void _M_length(size_t length) { used = length; }
    void _M_set_length(size_t length) { held.text[used = length] = 0; }
    Allocator &_M_get_allocator() { return *reinterpret_cast<Allocator *>(this); }
    const Allocator &_M_get_allocator() const { return *reinterpret_cast<const Allocator *>(this); }
    void _M_destroy(size_t) { operator delete(held.text); }
    NOINLINE void _M_dispose() {
        if (!_M_is_local()) operator delete(held.text);
    }
    static void _S_copy(Char *target, const Char *source, size_t count) { __symjit_copy(target, source, count, false); }
    static void _S_copy_chars(Char *target, Char *begin, Char *end) { _S_copy(target, begin, end - begin); }
    static void _S_copy_chars(Char *target, const Char *begin, const Char *end) { _S_copy(target, begin, end - begin); }
    static void _S_copy_chars(Char *target, iterator begin, iterator end) { _S_copy_chars(target, begin.at, end.at); }
    static void _S_copy_chars(Char *target, const_iterator begin, const_iterator end) { _S_copy_chars(target, begin.at, end.at); }

    NOINLINE Char *_M_create(size_t &room, size_t old_room) {
        if (room > max_size()) __throw_length_error("basic_string");
        if (room > old_room && room < 2 * old_room) room = 2 * old_room;
        return static_cast<Char *>(operator new(room + 1));
    }

    // Moves to a new block, with `added` characters in place of `removed`. They are left unset if `source` is null.
    NOINLINE void _M_mutate(size_t at, size_t removed, const Char *source, size_t added) {
        size_t room = used - removed + added;
        Char *text = _M_create(room, capacity());
        _S_copy(text, held.text, at);
        if (source) _S_copy(text + at, source, added);
        _S_copy(text + at + added, held.text + at + removed, used - at - removed);
        adopt(text, room);
    }

    // Every change is one of these. The added characters are left unset if `source` is null, which the program's own
    // instance of `_M_replace` would not allow.
    NOINLINE string &splice(size_t at, size_t removed, const Char *source, size_t added) {
        if (added > max_size() - (used - removed)) __throw_length_error("basic_string");
        size_t length = used - removed + added, tail = used - at - removed;
        if (length > capacity()) {
            _M_mutate(at, removed, source, added);
        } else if (tail && source && __symjit_distance(held.text, source) < used) {
            return _M_replace(at, removed, string(source, added, Allocator()).data(), added);
        } else {
            if (tail) __symjit_copy(held.text + at + added, held.text + at + removed, tail, true);
            if (source) __symjit_copy(held.text + at, source, added, true);
        }
        _M_set_length(length);
        return *this;
    }

    string &_M_replace(size_t at, size_t removed, const Char *source, size_t added) { return splice(at, removed, source, added); }
    NOINLINE string &_M_replace_aux(size_t at, size_t removed, size_t added, Char c) {
        __symjit_fill(splice(at, removed, nullptr, added).data() + at, (unsigned char)c, added);
        return *this;
    }
    string &_M_append(const Char *source, size_t count) { return _M_replace(used, 0, source, count); }
    void _M_assign(const string &other) { assign(other.data(), other.used); }
    void _M_erase(size_t at, size_t count) { _M_replace(at, count, nullptr, 0); }
    void _M_construct(size_t count, Char c) { _M_replace_aux(used = 0, 0, count, c); }

    NOINLINE size_t _M_check(size_t at, const char *what) const {
        if (at > used) __throw_out_of_range(what);
        return at;
    }
    size_t _M_limit(size_t at, size_t count) const { return smaller(count, used - at); }

    // Construction and assignment.

    basic_string() { local[0] = 0; }
    basic_string(const Allocator &) { local[0] = 0; }
    basic_string(const Char *text, size_t count, const Allocator &) { append(text, count); }
    basic_string(const Char *text, const Allocator &) { append(text); }
    basic_string(size_t count, Char c, const Allocator &) { append(count, c); }
    basic_string(const string &other) { append(other); }
    basic_string(const string &other, const Allocator &) { append(other); }
    basic_string(const string &other, size_t at, size_t count) { append(other, at, count); }
    basic_string(string &&other) { *this = static_cast<string &&>(other); }
    ~basic_string() { _M_dispose(); }

    NOINLINE string &operator=(string &&other) {
        if (this == &other) return *this;
        if (other._M_is_local()) {
            assign(other);
        } else {
            adopt(other.held.text, other.allocated);
            used = other.used;
            other.held.text = other.local;
        }
        other.clear();
        return *this;
    }
    string &operator=(const string &other) { return assign(other); }
    string &operator=(const Char *text) { return assign(text); }
    string &operator=(Char c) { return assign(1, c); }
    string &assign(const Char *text, size_t count) { return _M_replace(0, used, text, count); }
    string &assign(const Char *text) { return assign(text, measure(text)); }
    string &assign(const string &other) { return assign(other.data(), other.used); }
    string &assign(size_t count, Char c) { return _M_replace_aux(0, used, count, c); }
    void swap(string &other) {
        string spare(static_cast<string &&>(other));
        other = static_cast<string &&>(*this);
        *this = static_cast<string &&>(spare);
    }

    // Size and access.

    size_t size() const { return used; }
    size_t length() const { return used; }
    bool empty() const { return !used; }
    size_t max_size() const { return PTRDIFF_MAX; }
    size_t capacity() const { return _M_is_local() ? local_capacity : allocated; }
    Allocator get_allocator() const { return {}; }
    void reserve(size_t room) {
        if (room <= capacity()) return;
        Char *text = _M_create(room, capacity());
        _S_copy(text, held.text, used + 1);
        adopt(text, room);
    }
    void reserve() {}
    void shrink_to_fit() {}
    void resize(size_t length, Char c) { length > used ? (void)append(length - used, c) : _M_set_length(length); }
    void resize(size_t length) { resize(length, 0); }
    void clear() { _M_set_length(0); }

    Char *data() { return held.text; }
    const Char *data() const { return held.text; }
    const Char *c_str() const { return held.text; }
    Char &operator[](size_t at) { return held.text[at]; }
    const Char &operator[](size_t at) const { return held.text[at]; }
    Char &at(size_t at) { return held.text[checked_index(at)]; }
    const Char &at(size_t at) const { return held.text[checked_index(at)]; }
    Char &front() { return held.text[0]; }
    const Char &front() const { return held.text[0]; }
    Char &back() { return held.text[used - 1]; }
    const Char &back() const { return held.text[used - 1]; }
    iterator begin() { return {held.text}; }
    iterator end() { return {held.text + used}; }
    const_iterator begin() const { return {held.text}; }
    const_iterator end() const { return {held.text + used}; }
    const_iterator cbegin() const { return begin(); }
    const_iterator cend() const { return end(); }
    string substr(size_t at, size_t count) const { return string(*this, at, count); }

    // Changes.

    string &append(const Char *text, size_t count) { return _M_append(text, count); }
    string &append(const Char *text) { return append(text, measure(text)); }
    string &append(const string &other) { return append(other.data(), other.used); }
    string &append(const string &other, size_t at, size_t count) {
        return append(other.data() + other._M_check(at, "basic_string"), other._M_limit(at, count));
    }
    string &append(size_t count, Char c) { return _M_replace_aux(used, 0, count, c); }
    string &operator+=(const string &other) { return append(other); }
    string &operator+=(const Char *text) { return append(text); }
    string &operator+=(Char c) { return append(1, c); }
    void push_back(Char c) { append(1, c); }
    void pop_back() { _M_set_length(used - 1); }

    NOINLINE string &replace(size_t at, size_t removed, const Char *text, size_t count) {
        return _M_replace(_M_check(at, "basic_string"), _M_limit(at, removed), text, count);
    }
    string &replace(size_t at, size_t removed, const Char *text) { return replace(at, removed, text, measure(text)); }
    string &replace(size_t at, size_t removed, const string &other) { return replace(at, removed, other.data(), other.used); }
    string &insert(size_t at, const Char *text, size_t count) { return replace(at, 0, text, count); }
    string &insert(size_t at, const Char *text) { return replace(at, 0, text); }
    string &insert(size_t at, const string &other) { return replace(at, 0, other); }
    string &insert(size_t at, size_t count, Char c) { return _M_replace_aux(_M_check(at, "basic_string"), 0, count, c); }
    iterator insert(const_iterator place, Char c) {
        size_t at = place.at - data();
        return {insert(at, 1, c).data() + at};
    }
    string &erase(size_t at, size_t count) { return replace(at, count, nullptr, 0); }
    iterator erase(const_iterator first, const_iterator end) {
        _M_erase(first.at - data(), end.at - first.at);
        return {const_cast<Char *>(first.at)};
    }
    iterator erase(const_iterator place) { return erase(place, {place.at + 1}); }

    // Comparing and searching.

    NOINLINE int compare(size_t at, size_t count, const Char *text, size_t length) const {
        count = _M_limit(_M_check(at, "basic_string"), count);
        int order = (count > length) - (count < length);
        for (size_t i = smaller(count, length); i--;) {
            int difference = (unsigned char)held.text[at + i] - (unsigned char)text[i];
            order = difference ? difference : order;
        }
        return order;
    }
    int compare(size_t at, size_t count, const Char *text) const { return compare(at, count, text, measure(text)); }
    int compare(size_t at, size_t count, const string &other) const { return compare(at, count, other.data(), other.used); }
    int compare(const Char *text) const { return compare(0, used, text); }
    int compare(const string &other) const { return compare(0, used, other); }

#define SEARCH(name, step, test)                                                                     \
    NOINLINE size_t name(const Char *text, size_t at, size_t count) const {                          \
        for (at = step > 0 ? at : smaller(at, used); at <= used; at += step)                         \
            if (test) return at;                                                                     \
        return npos;                                                                                 \
    }                                                                                                \
    size_t name(const Char *text, size_t at) const { return name(text, at, measure(text)); }         \
    size_t name(const string &other, size_t at) const { return name(other.data(), at, other.used); } \
    size_t name(Char c, size_t at) const { return name(&c, at, 1); }

    SEARCH(find, 1, count <= used - at && !compare(at, count, text, count))
    SEARCH(rfind, -1, count <= used - at && !compare(at, count, text, count))
    SEARCH(find_first_of, 1, at < used && is_among(held.text[at], text, count))
    SEARCH(find_last_of, -1, at < used && is_among(held.text[at], text, count))
    SEARCH(find_first_not_of, 1, at < used && !is_among(held.text[at], text, count))
    SEARCH(find_last_not_of, -1, at < used && !is_among(held.text[at], text, count))

  private:
    static NOINLINE size_t measure(const Char *text) { return length_of(text); }

    static NOINLINE bool is_among(Char c, const Char *set, size_t count) {
        bool member = false;
        while (count--) member |= set[count] == c;
        return member;
    }

    size_t checked_index(size_t at) const {
        if (at >= used) __throw_out_of_range("basic_string::at");
        return at;
    }

    void adopt(Char *text, size_t room) {
        _M_dispose();
        held.text = text;
        allocated = room;
    }
};

template class basic_string<char, char_traits<char>, allocator<char>>;

} // namespace std
