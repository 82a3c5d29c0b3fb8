// The part of g++'s policy-based containers that contests use: the ordered set that knows each
// element's rank, and the hash tables. Tags and policies are accepted and change nothing.
#pragma once
#include <functional>
#include <iterator>
#include <type_traits>
#include <unordered_map>
#include <unordered_set>
#include <utility>

namespace __gnu_cxx {}

namespace __gnu_pbds {

struct null_type {};
struct rb_tree_tag {};
struct splay_tree_tag {};
struct ov_tree_tag {};
template <class, class, class, class> struct null_node_update {};
template <class, class, class, class> struct tree_order_statistics_node_update {};

template <class _Key, class _Mapped, class _Hash = std::hash<_Key>, class _Equal = std::equal_to<_Key>>
struct gp_hash_table : std::conditional<std::is_same<_Mapped, null_type>::value, std::unordered_set<_Key, _Hash, _Equal>,
                                        std::unordered_map<_Key, _Mapped, _Hash, _Equal>>::type {
  gp_hash_table() = default;
  // The sizes and policies that contests pass as `({}, {}, {}, {}, {1 << 16})`.
  gp_hash_table(null_type, null_type, null_type, null_type, std::initializer_list<size_t>) {}
};

template <class _Key, class _Mapped, class _Hash = std::hash<_Key>, class _Equal = std::equal_to<_Key>>
using cc_hash_table = gp_hash_table<_Key, _Mapped, _Hash, _Equal>;

// A treap whose nodes count their descendants. With `less_equal` as its order it keeps duplicates.
template <class _Key, class _Mapped, class _Less = std::less<_Key>, class _Tag = rb_tree_tag,
          template <class, class, class, class> class _Update = null_node_update>
class tree {
  static constexpr bool __is_set = std::is_same<_Mapped, null_type>::value;

public:
  using key_type = _Key;
  using mapped_type = _Mapped;
  using size_type = size_t;
  using value_type = typename std::conditional<__is_set, _Key, std::pair<const _Key, _Mapped>>::type;

private:
  struct _Node {
    value_type __value;
    unsigned __priority;
    _Node* __parent;
    _Node* __child[2];
    size_t __count;
  };

  _Node* __root_ = nullptr;
  unsigned __chance_ = 1;
  mutable _Less __less_;

  static const _Key& __key(const _Key& __k) { return __k; }
  static const _Key& __key(const std::pair<const _Key, _Mapped>& __entry) { return __entry.first; }
  static size_t __size(const _Node* __n) { return __n ? __n->__count : 0; }
  static void __recount(_Node* __n) { __n->__count = 1 + __size(__n->__child[0]) + __size(__n->__child[1]); }

  static _Node* __outermost(_Node* __n, bool __side) {
    while (__n && __n->__child[__side]) __n = __n->__child[__side];
    return __n;
  }

  // A null node is the end, which lies between the last node and the first.
  _Node* __beside(_Node* __n, bool __side) const {
    if (_Node* __below = __n ? __n->__child[__side] : __root_) return __outermost(__below, !__side);
    while (__n && __n->__parent && __n->__parent->__child[__side] == __n) __n = __n->__parent;
    return __n ? __n->__parent : nullptr;
  }

  _Node*& __link_to(_Node* __n) { return __n->__parent ? __n->__parent->__child[__n->__parent->__child[1] == __n] : __root_; }

  void __lift(_Node* __n) {
    _Node* __above = __n->__parent;
    const bool __side = __above->__child[1] == __n;
    __link_to(__above) = __n;
    __n->__parent = __above->__parent;
    if ((__above->__child[__side] = __n->__child[!__side])) __n->__child[!__side]->__parent = __above;
    __n->__child[!__side] = __above;
    __above->__parent = __n;
    __recount(__above);
    __recount(__n);
  }

  template <class _Test>
  _Node* __first_where(_Test __holds) const {
    _Node* __found = nullptr;
    for (_Node* __n = __root_; __n;) {
      const bool __fits = __holds(__key(__n->__value));
      if (__fits) __found = __n;
      __n = __n->__child[!__fits];
    }
    return __found;
  }

public:
  class iterator {
    friend tree;
    const tree* __tree_ = nullptr;
    _Node* __at_ = nullptr;
    iterator(const tree* __owner, _Node* __n) : __tree_(__owner), __at_(__n) {}

  public:
    using iterator_category = std::bidirectional_iterator_tag;
    using value_type = typename tree::value_type;
    using difference_type = ptrdiff_t;
    using pointer = typename std::conditional<__is_set, const value_type, value_type>::type*;
    using reference = decltype(*pointer());

    iterator() = default;
    reference operator*() const { return __at_->__value; }
    pointer operator->() const { return &__at_->__value; }
    iterator& operator++() { return __at_ = __tree_->__beside(__at_, true), *this; }
    iterator& operator--() { return __at_ = __tree_->__beside(__at_, false), *this; }
    iterator operator++(int) { iterator __old = *this; return ++*this, __old; }
    iterator operator--(int) { iterator __old = *this; return --*this, __old; }
    bool operator==(const iterator& __other) const { return __at_ == __other.__at_; }
    bool operator!=(const iterator& __other) const { return __at_ != __other.__at_; }
  };
  using const_iterator = iterator;
  using point_iterator = iterator;
  using point_const_iterator = iterator;
  using reverse_iterator = std::reverse_iterator<iterator>;
  using const_reverse_iterator = reverse_iterator;

  tree() : __less_() {}
  tree(const _Less& __order) : __less_(__order) {}
  template <class _Iterator>
  tree(_Iterator __first, _Iterator __last) : __less_() {
    for (; __first != __last; ++__first) insert(*__first);
  }
  tree(const tree& __other) : __less_(__other.__less_) {
    for (const value_type& __value : __other) insert(__value);
  }
  tree& operator=(tree __other) { return swap(__other), *this; }
  ~tree() { clear(); }

  size_t size() const { return __size(__root_); }
  bool empty() const { return !__root_; }
  iterator begin() const { return {this, __outermost(__root_, false)}; }
  iterator end() const { return {this, nullptr}; }
  reverse_iterator rbegin() const { return reverse_iterator(end()); }
  reverse_iterator rend() const { return reverse_iterator(begin()); }

  iterator lower_bound(const _Key& __k) const {
    return {this, __first_where([&](const _Key& __here) { return !__less_(__here, __k); })};
  }
  iterator upper_bound(const _Key& __k) const {
    return {this, __first_where([&](const _Key& __here) { return __less_(__k, __here); })};
  }
  iterator find(const _Key& __k) const {
    const iterator __found = lower_bound(__k);
    return __found == end() || __less_(__k, __key(*__found)) ? end() : __found;
  }

  iterator find_by_order(size_t __rank) const {
    _Node* __n = __root_;
    while (__n && __rank != __size(__n->__child[0])) {
      const bool __is_later = __rank > __size(__n->__child[0]);
      if (__is_later) __rank -= __size(__n->__child[0]) + 1;
      __n = __n->__child[__is_later];
    }
    return {this, __n};
  }

  size_t order_of_key(const _Key& __k) const {
    size_t __rank = 0;
    for (_Node* __n = __root_; __n;) {
      const bool __is_later = !__less_(__k, __key(__n->__value)) && __less_(__key(__n->__value), __k);
      if (__is_later) __rank += __size(__n->__child[0]) + 1;
      __n = __n->__child[__is_later];
    }
    return __rank;
  }

  std::pair<iterator, bool> insert(const value_type& __value) {
    const iterator __equal = find(__key(__value));
    if (__equal != end()) return {__equal, false};
    _Node* __above = nullptr;
    _Node** __place = &__root_;
    while (*__place) {
      __above = *__place;
      ++__above->__count;
      __place = &__above->__child[!__less_(__key(__value), __key(__above->__value))];
    }
    __chance_ ^= __chance_ << 13, __chance_ ^= __chance_ >> 17, __chance_ ^= __chance_ << 5;
    _Node* __n = *__place = new _Node{__value, __chance_, __above, {}, 1};
    while (__n->__parent && __n->__parent->__priority < __n->__priority) __lift(__n);
    return {iterator(this, __n), true};
  }

  _Mapped& operator[](const _Key& __k) { return insert({__k, _Mapped()}).first->second; }

  iterator erase(iterator __position) {
    _Node* __n = __position.__at_;
    if (!__n) return __position;
    ++__position;
    for (_Node** __below = __n->__child; __below[0] || __below[1];)
      __lift(__below[!__below[0] || (__below[1] && __below[0]->__priority < __below[1]->__priority)]);
    __link_to(__n) = nullptr;
    for (_Node* __above = __n->__parent; __above; __above = __above->__parent) --__above->__count;
    delete __n;
    return __position;
  }
  bool erase(const _Key& __k) {
    const iterator __found = find(__k);
    return __found != end() && (erase(__found), true);
  }
  void clear() {
    while (__root_) erase(begin());
  }

  void swap(tree& __other) {
    std::swap(__root_, __other.__root_);
    std::swap(__chance_, __other.__chance_);
    std::swap(__less_, __other.__less_);
  }
  // Takes all the elements of `__other`.
  void join(tree& __other) {
    for (const value_type& __value : __other) insert(__value);
    __other.clear();
  }
  // Replaces the elements of `__other` with those that come after `__k`.
  void split(const _Key& __k, tree& __other) {
    __other.clear();
    for (iterator __at = upper_bound(__k); __at != end(); __at = erase(__at)) __other.insert(*__at);
  }
};

}  // namespace __gnu_pbds
