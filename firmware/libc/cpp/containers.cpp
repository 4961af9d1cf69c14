/* The parts of the containers that do not depend on the type of their items. */

int __balanced_tree::__height(__branch *top) { return top ? top->height : 0; }

void __balanced_tree::__measure(__branch *top)
{
    int lower = __height(top->child[0]), upper = __height(top->child[1]);
    top->height = 1 + (lower > upper ? lower : upper);
}

void __balanced_tree::__adopt(__branch *parent, int side, __branch *child)
{
    parent->child[side] = child;
    if (child)
        child->parent = parent;
}

void __balanced_tree::__substitute(__branch *old, __branch *successor)
{
    if (old->parent)
        __adopt(old->parent, old->parent->child[1] == old, successor);
    else if ((root = successor))
        root->parent = 0;
}

__branch *__balanced_tree::__lift(__branch *top, int side)
{
    __branch *lifted = top->child[side];
    __substitute(top, lifted);
    __adopt(top, side, lifted->child[!side]);
    __adopt(lifted, !side, top);
    __measure(top);
    __measure(lifted);
    return lifted;
}

void __balanced_tree::__rebalance_from(__branch *top)
{
    for (; top; top = top->parent) {
        __measure(top);
        int lean = __height(top->child[1]) - __height(top->child[0]), side = lean > 0;
        if (lean >= -1 && lean <= 1)
            continue;
        __branch *heavy = top->child[side];
        if (__height(heavy->child[!side]) > __height(heavy->child[side]))
            __lift(heavy, !side);
        top = __lift(top, side);
    }
}

void __balanced_tree::__attach(__branch *added)
{
    __branch *after = (__branch *)added->following, *before = (__branch *)added->previous;
    if (!root)
        root = added;
    else if (!after->is_end && !after->child[0])
        __adopt(after, 0, added);
    else
        __adopt(before, 1, added);
    __rebalance_from(added->parent);
}

void __balanced_tree::__detach(__branch *old)
{
    /* A node with two children hands its place to the next in the chain, which has one at most. */
    __branch *taken = old->child[0] && old->child[1] ? (__branch *)old->following : old;
    __branch *lowest_changed = taken->parent == old ? taken : taken->parent;
    __substitute(taken, taken->child[!taken->child[0]]);
    if (taken != old) {
        __substitute(old, taken);
        __adopt(taken, 0, old->child[0]);
        __adopt(taken, 1, old->child[1]);
    }
    __rebalance_from(lowest_changed);
}

void __block_ring::__provide(size_t position, size_t item_size)
{
    /* With a block to spare, the two ends never share one. */
    if (used + BLOCK >= block_count * BLOCK) {
        __block_ring old = *this;
        block_count = block_count ? 2 * block_count : 2;
        blocks = (void **)memset(__allocate(block_count, sizeof *blocks), 0, block_count * sizeof *blocks);
        for (size_t i = 0; i < old.block_count; i++)
            __block_of(first + i * BLOCK) = old.__block_of(first + i * BLOCK);
        free(old.blocks);
    }
    if (!__block_of(position))
        __block_of(position) = __allocate(BLOCK, item_size);
}

void __block_ring::__release()
{
    for (size_t i = 0; i < block_count; i++)
        free(blocks[i]);
    free(blocks);
}
