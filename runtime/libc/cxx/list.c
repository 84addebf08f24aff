/* The methods of std::__detail::_List_node_base: libstdc++'s list is a ring through a header node. */
#include "services.h"

struct node {
    struct node *next, *previous;
};

INLINE void join(struct node *first, struct node *second) {
    first->next = second;
    second->previous = first;
}

void _ZNSt8__detail15_List_node_base7_M_hookEPS0_(struct node *self, struct node *position) {
    join(position->previous, self);
    join(self, position);
}

void _ZNSt8__detail15_List_node_base9_M_unhookEv(struct node *self) { join(self->previous, self->next); }

/* Moves the nodes from `first` up to `end` so that they stand before `self`. */
void _ZNSt8__detail15_List_node_base11_M_transferEPS0_S1_(struct node *self, struct node *first, struct node *end) {
    if (self == end || first == end) return;
    struct node *last = end->previous;
    join(first->previous, end);
    join(self->previous, first);
    join(last, self);
}

void _ZNSt8__detail15_List_node_base10_M_reverseEv(struct node *self) {
    struct node *node = self;
    do {
        struct node *next = node->next;
        node->next = node->previous;
        node = node->previous = next;
    } while (node != self);
}

/* Gives `header` the ring of `other`, whose links were `links`. */
INLINE void take_over(struct node *header, const struct node *other, struct node links) {
    if (links.next == other) return join(header, header);
    join(header, links.next);
    join(links.previous, header);
}

void _ZNSt8__detail15_List_node_base4swapERS0_S1_(struct node *a, struct node *b) {
    struct node links_of_a = *a, links_of_b = *b;
    take_over(a, b, links_of_b);
    take_over(b, a, links_of_a);
}
