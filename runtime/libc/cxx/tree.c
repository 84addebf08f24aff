/* The red-black tree under libstdc++'s map and set.
 *
 * The header node is the end of the sequence. It is red, its parent is the root, and its children are
 * the first and the last node. */
#include "services.h"

enum { LEFT, RIGHT };

struct node {
    enum { RED, BLACK } colour;
    struct node *parent, *child[2];
};

INLINE bool is_red(const struct node *node) { return node && node->colour == RED; }

INLINE int side_of(const struct node *node) { return node->parent->child[RIGHT] == node; }

INLINE struct node *outermost(struct node *node, int side) {
    while (node->child[side]) node = node->child[side];
    return node;
}

/* The root and the header are each other's parents, and the root is black. */
INLINE bool is_header(const struct node *node) { return node->colour == RED && node->parent->parent == node; }

static NOINLINE struct node *neighbour(struct node *node, int side) {
    if (is_header(node)) return node->child[!side];
    if (node->child[side]) return outermost(node->child[side], !side);
    while (!is_header(node->parent) && node->parent->child[side] == node) node = node->parent;
    return node->parent;
}

/* std::_Rb_tree_increment and std::_Rb_tree_decrement. */
struct node *_ZSt18_Rb_tree_incrementPSt18_Rb_tree_node_base(struct node *node) { return neighbour(node, RIGHT); }
struct node *_ZSt18_Rb_tree_incrementPKSt18_Rb_tree_node_base(struct node *node) { return neighbour(node, RIGHT); }
struct node *_ZSt18_Rb_tree_decrementPSt18_Rb_tree_node_base(struct node *node) { return neighbour(node, LEFT); }
struct node *_ZSt18_Rb_tree_decrementPKSt18_Rb_tree_node_base(struct node *node) { return neighbour(node, LEFT); }

/* Hangs `new`, which may be null, where `old` hangs. */
static NOINLINE void replace(struct node *old, struct node *new, struct node *header) {
    if (old->parent == header) header->parent = new;
    else old->parent->child[side_of(old)] = new;
    if (new) new->parent = old->parent;
}

INLINE void attach(struct node *parent, int side, struct node *child) {
    parent->child[side] = child;
    if (child) child->parent = parent;
}

/* Moves a node down to `side`, and its other child up. */
static NOINLINE void rotate(struct node *node, int side, struct node *header) {
    struct node *risen = node->child[!side];
    replace(node, risen, header);
    attach(node, !side, risen->child[side]);
    attach(risen, side, node);
}

/* std::_Rb_tree_insert_and_rebalance. */
void _ZSt29_Rb_tree_insert_and_rebalancebPSt18_Rb_tree_node_baseS0_RS_(bool left, struct node *node, struct node *parent,
                                                                       struct node *header) {
    node->colour = RED;
    node->parent = parent;
    node->child[LEFT] = node->child[RIGHT] = NULL;
    if (parent == header) {
        header->parent = header->child[LEFT] = header->child[RIGHT] = node;
    } else if (left) {
        parent->child[LEFT] = node;
        if (header->child[LEFT] == parent) header->child[LEFT] = node;
    } else {
        parent->child[RIGHT] = node;
        if (header->child[RIGHT] == parent) header->child[RIGHT] = node;
    }

    while ((parent = node->parent) != header && is_red(parent)) {
        int side = side_of(parent);
        struct node *grandparent = parent->parent, *uncle = grandparent->child[!side];
        grandparent->colour = RED;
        if (is_red(uncle)) {
            parent->colour = uncle->colour = BLACK;
            node = grandparent;
            continue;
        }
        if (side_of(node) != side) rotate(parent, side, header);
        grandparent->child[side]->colour = BLACK;
        rotate(grandparent, !side, header);
        break;
    }
    header->parent->colour = BLACK;
}

/* The paths through `node`, which may be null, have one black node too few. */
INLINE void restore_black_height(struct node *node, struct node *parent, struct node *header) {
    while (parent != header && !is_red(node)) {
        int side = parent->child[LEFT] != node;
        struct node *sibling = parent->child[!side];
        if (is_red(sibling)) {
            sibling->colour = BLACK;
            parent->colour = RED;
            rotate(parent, side, header);
        } else if (is_red(sibling->child[!side])) {
            sibling->colour = parent->colour;
            parent->colour = sibling->child[!side]->colour = BLACK;
            return rotate(parent, side, header);
        } else if (is_red(sibling->child[side])) {
            sibling->child[side]->colour = BLACK;
            sibling->colour = RED;
            rotate(sibling, !side, header);
        } else {
            sibling->colour = RED;
            node = parent;
            parent = node->parent;
        }
    }
    if (node) node->colour = BLACK;
}

/* std::_Rb_tree_rebalance_for_erase. */
struct node *_ZSt28_Rb_tree_rebalance_for_erasePSt18_Rb_tree_node_baseRS_(struct node *node, struct node *header) {
    for (int side = LEFT; side <= RIGHT; side++)
        if (header->child[side] == node) header->child[side] = neighbour(node, !side);

    /* A node with at most one child leaves its place: this one, or else the next, which then takes this one's. */
    struct node *moved = node->child[LEFT] && node->child[RIGHT] ? outermost(node->child[RIGHT], LEFT) : node;
    struct node *orphan = moved->child[!moved->child[LEFT]], *parent = moved->parent;
    bool lost_black = moved->colour == BLACK;
    replace(moved, orphan, header);
    if (moved != node) {
        if (parent == node) parent = moved;
        replace(node, moved, header);
        moved->colour = node->colour;
        attach(moved, LEFT, node->child[LEFT]);
        attach(moved, RIGHT, node->child[RIGHT]);
    }
    if (lost_black) restore_black_height(orphan, parent, header);
    return node;
}
