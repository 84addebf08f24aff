/* The names of files. One is known if the user has given it, the program has made it, or its folder is known. */
#include "file.h"

enum given_kind { GIVEN_BYTES, GIVEN_ARBITRARY, GIVEN_ABSENT, GIVEN_FOLDER };

struct given_file {
    const char *name;
    unsigned char *data;
    size_t size, kind;
};

/* transform/src/preparation/surroundings.rs fills it in: the latest first, up to one with no name. */
__attribute__((weak)) struct given_file __symjit_given_files[1];

struct name {
    struct name *next;
    /* Null if it is known that there is none. */
    struct file *file;
    size_t length;
    char path[];
};

enum { LONGEST_PART = 255, LONGEST_PATH = 1023, LINUX_LONGEST_PATH = 4095, ENAMETOOLONG = 36 };

static struct name *names;
static bool has_started;
static unsigned file_count, unique_count;

/* A path without `.`, `..` and doubled or final slashes. The working directory is empty. */
struct path {
    size_t length;
    char text[LONGEST_PATH + 2];
};

static NOINLINE void normalise(const char *path, struct path *plain) {
    /* How much `..` cannot take back. */
    size_t fixed = *path == '/', length = fixed;
    plain->text[0] = '/';
    for (size_t part; *path; path += part) {
        while (*path == '/') path++;
        for (part = 0; path[part] && path[part] != '/';) part++;
        bool is_up = part == 2 && path[0] == '.' && path[1] == '.';
        if (!part || (part == 1 && *path == '.')) continue;
        if (is_up && length > fixed) {
            while (length > fixed && plain->text[--length] != '/') {}
            continue;
        }
        if (part > LONGEST_PART || length + part >= LONGEST_PATH) unsupported("a path that is this long");
        if (length && plain->text[length - 1] != '/') plain->text[length++] = '/';
        __symjit_copy(plain->text + length, path, part, false);
        length += part;
        if (is_up) fixed = length;
    }
    plain->text[plain->length = length] = 0;
}

static NOINLINE struct name *entry(const char *path, size_t length) {
    for (struct name *name = names; name; name = name->next) {
        size_t same = 0;
        if (name->length != length) continue;
        while (same < length && name->path[same] == path[same]) same++;
        if (same == length) return name;
    }
    return NULL;
}

static NOINLINE struct name *enter(const struct path *path, struct file *file) {
    struct name *name = entry(path->text, path->length);
    if (!name) {
        name = reserve(sizeof *name + path->length + 1);
        __symjit_copy(name->path, path->text, name->length = path->length, false);
        name->next = names, names = name;
    }
    name->file = file;
    return name;
}

NOINLINE struct file *__symjit_new_file(enum file_kind kind, unsigned permissions) {
    enum { USUAL_MASK = 022 };
    struct file *file = reserve(sizeof *file);
    file->kind = kind, file->number = ++file_count, file->links = 1, file->permissions = permissions & 0777 & ~USUAL_MASK;
    return file;
}

static NOINLINE void start(void) {
    has_started = true;
    for (const struct given_file *given = __symjit_given_files; given->name; given++) {
        struct path path;
        normalise(given->name, &path);
        if (entry(path.text, path.length)) continue;
        bool is_folder = given->kind == GIVEN_FOLDER;
        struct file *file = given->kind == GIVEN_ABSENT ? NULL : __symjit_new_file(is_folder, is_folder ? 0777 : 0666);
        if (file) file->data = given->data, file->size = file->room = given->size;
        if (given->kind == GIVEN_ARBITRARY) file->arbitrary_as = given->name;
        enter(&path, file);
    }
}

/* What is known of a name. The other outcomes are the error numbers of a path that cannot be followed. */
enum { FOUND = -1, ABSENT = -2, UNKNOWN = -3 };

static NOINLINE int look_up(const char *given, struct path *path, struct file **file) {
    if (!has_started) start();
    *file = NULL;
    size_t first_part = 0;
    while (given[first_part] && given[first_part] != '/') first_part++;
    if (ON_LINUX && (first_part > LONGEST_PART || length_of(given) > LINUX_LONGEST_PATH)) return ENAMETOOLONG;
    normalise(given, path);
    if (!*given) return ENOENT;
    struct name *name = entry(path->text, path->length);
    bool needs_folder = given[length_of(given) - 1] == '/';
    if (name && name->file) return (*file = name->file)->kind != FOLDER && needs_folder ? ENOTDIR : FOUND;
    if (needs_folder) unsupported("a path that ends in `/` and leads to no known folder");
    if (name) return ABSENT;
    /* The nearest folder of which anything is known decides. */
    bool is_parent = true, is_inside = path->text[0] != '/' && !starts_with(path->text, "..");
    for (size_t end = path->length; end--;) {
        if (end ? path->text[end] != '/' : !is_inside) continue;
        if ((name = entry(path->text, end))) {
            if (name->file && name->file->kind != FOLDER) return ENOTDIR;
            return name->file && is_parent ? ABSENT : ENOENT;
        }
        is_parent = false;
    }
    return UNKNOWN;
}

struct file *__symjit_find_file(const char *given) {
    struct path path;
    struct file *file;
    int known = look_up(given, &path, &file);
    if (known == UNKNOWN) unknown_file(given);
    if (known == FOUND) return file;
    __symjit_errno = known == ABSENT ? ENOENT : known;
    return NULL;
}

void __symjit_name_file(const char *given, struct file *file) {
    struct path path;
    struct file *old;
    if (look_up(given, &path, &old) > 0) return;
    if (old) old->links = 0;
    enter(&path, file);
}

INLINE struct opening *refuse(int error) {
    __symjit_errno = error;
    return NULL;
}

INLINE struct opening *open_device(const char *path, int flags) {
    if (is_same_text(path, "/dev/null")) return opening_of(__symjit_new_file(NULL_DEVICE, 0666), flags);
    const char *streams[] = {"/dev/stdin", "/dev/stdout", "/dev/stderr"};
    for (int i = STDIN; i <= STDERR; i++) {
        struct opening *opening = is_same_text(path, streams[i]) ? __symjit_opening(i) : NULL;
        if (opening && !opening->file) return opening;
    }
    unknown_file(path);
}

struct opening *__symjit_open(const char *given, int flags, unsigned permissions) {
    struct path path;
    struct file *file;
    int known = look_up(given, &path, &file), access = flags & ACCESS_MODE;
    if (known > 0) return refuse(known);
    if (known == UNKNOWN && (starts_with(path.text, "/dev/") || starts_with(path.text, "/proc/")))
        return open_device(path.text, flags);
    if (known == UNKNOWN && (flags & (CREATE | EXCLUSIVE)) != CREATE) unknown_file(given);
    if (known == ABSENT && !(flags & CREATE)) return refuse(ENOENT);
    if (known == FOUND) {
        if (flags & CREATE && flags & EXCLUSIVE) return refuse(EEXIST);
        if (file->kind == FOLDER && (access != READ_ONLY || flags & CREATE)) return refuse(EISDIR);
        unsigned needed = (access != WRITE_ONLY) * 0400 | (access != READ_ONLY) * 0200;
        if (~file->permissions & needed) unsupported("opening a file without permission, which only root may do");
    } else {
        struct name *name = enter(&path, file = __symjit_new_file(PLAIN_FILE, permissions));
        if (known == UNKNOWN) file->unknown_as = name->path;
    }
    if (file->arbitrary_as) {
        file->data = reserve(file->size), file->owns_data = true;
        __symjit_make_symbolic(file->data, file->size, file->arbitrary_as);
        file->arbitrary_as = NULL;
    }
    if (flags & TRUNCATE && file->kind == PLAIN_FILE) __symjit_resize(file, 0), file->unknown_as = NULL;
    return opening_of(file, flags);
}

INLINE bool has_entries(const struct path *folder) {
    for (struct name *name = names; name; name = name->next)
        if (name->file && starts_with(name->path, folder->text) && name->path[folder->length] == '/') return true;
    return false;
}

int __symjit_remove(const char *given, bool may_be_file, bool may_be_folder) {
    enum { ENOTEMPTY = BY_SYSTEM(39, 66, 41) };
    struct path path;
    struct file *file;
    int known = look_up(given, &path, &file);
    if (known == UNKNOWN) {
        /* Either way it is gone, which is all that most callers want. */
        if (!may_be_file) unknown_file(given);
        enter(&path, NULL);
        return ARBITRARY(unsigned char, "the system's file to remove exists", 0) ? 0 : fail_with(ENOENT);
    }
    if (known != FOUND) return fail_with(known == ABSENT ? ENOENT : known);
    if (file->kind == FOLDER && (!path.length || ON_WINDOWS)) unsupported("removing this folder");
    if (file->kind == FOLDER ? !may_be_folder : !may_be_file) return fail_with(may_be_file ? EISDIR : ENOTDIR);
    if (file->kind == FOLDER && has_entries(&path)) return fail_with(ENOTEMPTY);
    file->links = 0;
    enter(&path, NULL);
    return 0;
}

void __symjit_unique_name(const char *given, char *place) {
    struct path path;
    struct file *file;
    do {
        unsigned number = unique_count++;
        for (int i = 6; i--; number /= 26) place[i] = 'a' + number % 26;
    } while (look_up(given, &path, &file) == FOUND);
    if (look_up(given, &path, &file) == UNKNOWN) enter(&path, NULL);
}

int remove(const char *path) { return LOCKED(__symjit_remove(path, true, true)); }

INLINE int rename_now(const char *from, const char *to) {
    struct path path;
    struct file *file = __symjit_find_file(from), *old;
    if (!file) return -1;
    int known = look_up(to, &path, &old);
    if (known > 0) return fail_with(known);
    if (file->kind == FOLDER || (old && old->kind == FOLDER)) unsupported("renaming a folder, or a file to one");
    if (ON_WINDOWS && known != ABSENT) unsupported("renaming a file to a name that may be in use, on Windows");
    __symjit_name_file(from, NULL);
    __symjit_name_file(to, file);
    file->links = 1;
    return 0;
}

int rename(const char *from, const char *to) { return LOCKED(rename_now(from, to)); }

char *tmpnam(char *name) {
    static char own[20];
    if (!ON_LINUX) unsupported("`tmpnam`, whose names differ between systems");
    if (!name) name = own;
    __symjit_copy(name, "/tmp/fileXXXXXX", sizeof "/tmp/fileXXXXXX", false);
    begin_locked();
    __symjit_unique_name(name, name + sizeof "/tmp/file" - 1);
    end_locked();
    return name;
}
