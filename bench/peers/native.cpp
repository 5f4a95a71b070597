// The reference workloads in C++, built once for each way to synchronize:
//   -DUNSYNCHRONIZED    nothing at all: the limit, one thread only
//   -DMUTEX             one std::mutex
//   -DGNU_TM -fgnu-tm   GCC's transactions on libitm
//   -DBY_HAND           eager versioning with barriers placed by hand. -DANNOUNCE_WRITERS adds the
//                       writers' half of privatization safety, -DWAIT_AT_COMMIT the wait for them.
// Nodes are never freed, as under a collector that has not run yet.
// Usage: native WORKLOAD THREADS OPERATIONS
#include <immintrin.h>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

struct Object {
  uint64_t record = 0;  // version << 16 | owner; owner 0 is nobody
};

#if defined(BY_HAND)
#include "by_hand.h"
#else
std::mutex globalLock;

struct Txn {
  explicit Txn(int) {}
  template <class T>
  T* read(T* object) {
    return object;
  }
  template <class T>
  T* own(T* object) {
    return object;
  }
  template <class T>
  T* check(T* object) {
    return object;
  }
  template <class T>
  T* fresh(T* object) {
    return object;
  }
  template <class T>
  void write(Object*, T& field, T value) {
    field = value;
  }
  template <class Body>
  bool run(Body body) {
#if defined(GNU_TM)
    return __transaction_atomic(body());
#elif defined(MUTEX)
    std::lock_guard guard(globalLock);
    return body();
#else
    return body();
#endif
  }
};
#endif

#if defined(GNU_TM)
#define PURE __attribute__((transaction_pure))
#else
#define PURE
#endif

template <class T>
PURE T* allocate() {
  static thread_local T *next, *end;
  if (next == end) end = (next = new T[4096]) + 4096;
  return next++;
}

constexpr int kKeys = 20000;

struct Hashtable {
  struct Link : Object {
    int key = 0;
    Link* next = nullptr;
  };
  Link heads[256];

  bool contains(Txn& t, int key) {
    for (Link* n = t.read(&heads[key & 255])->next; n; n = n->next)
      if (t.read(n)->key == key) return true;
    return false;
  }
  bool add(Txn& t, int key) {
    if (contains(t, key)) return false;
    Link *head = &heads[key & 255], *n = t.fresh(allocate<Link>());
    n->key = key;
    n->next = head->next;
    t.write(head, head->next, n);
    return true;
  }
  bool remove(Txn& t, int key) {
    Link* previous = t.read(&heads[key & 255]);
    for (Link* n = previous->next; n; previous = n, n = n->next) {
      if (t.read(n)->key != key) continue;
      t.write(previous, previous->next, n->next);
      return true;
    }
    return false;
  }
};

struct Avl : Object {
  struct Node : Object {
    int key = 0, height = 1;
    Node *left = nullptr, *right = nullptr;
  };
  Node* root = nullptr;

  template <class T>
  static void change(Txn& t, Object* owner, T& field, T value) {
    if (field != value) t.write(owner, field, value);
  }
  static int height(Txn& t, Node* n) { return n ? t.read(n)->height : 0; }
  static Node* measure(Txn& t, Node* n) {
    int left = height(t, n->left), right = height(t, n->right);
    change(t, n, n->height, 1 + (left > right ? left : right));
    return n;
  }
  static Node* rotate(Txn& t, Node* n, Node* Node::* up, Node* Node::* down) {
    Node* top = t.read(t.check(n->*up));
    change(t, n, n->*up, top->*down);
    change(t, top, top->*down, measure(t, n));
    return measure(t, top);
  }
  static Node* lean(Txn& t, Node* n, Node* Node::* up, Node* Node::* down) {
    Node* child = t.read(t.check(n->*up));
    if (height(t, child->*up) < height(t, child->*down)) change(t, n, n->*up, rotate(t, child, down, up));
    return rotate(t, n, up, down);
  }
  static Node* balance(Txn& t, Node* n) {
    int tilt = height(t, n->left) - height(t, n->right);
    if (tilt > 1) return lean(t, n, &Node::left, &Node::right);
    if (tilt < -1) return lean(t, n, &Node::right, &Node::left);
    return measure(t, n);
  }
  static Node* insert(Txn& t, Node* n, int key) {
    if (!n) {
      n = t.fresh(allocate<Node>());
      n->key = key;
      return n;
    }
    Node*& child = key < t.read(n)->key ? n->left : n->right;
    change(t, n, child, insert(t, child, key));
    return balance(t, n);
  }
  static Node* erase(Txn& t, Node* n, int key) {
    if (key != t.read(t.check(n))->key) {
      Node*& child = key < n->key ? n->left : n->right;
      change(t, n, child, erase(t, child, key));
      return balance(t, n);
    }
    Node *left = n->left, *successor = n->right;
    if (!left || !successor) return left ? left : successor;
    while (Node* smaller = t.read(successor)->left) successor = smaller;
    t.write(n, n->key, successor->key);
    change(t, n, n->right, erase(t, n->right, n->key));
    return balance(t, n);
  }
  bool contains(Txn& t, int key) {
    Node* n = t.read(this)->root;
    while (n && t.read(n)->key != key) n = key < n->key ? n->left : n->right;
    return n;
  }
  bool add(Txn& t, int key) {
    if (contains(t, key)) return false;
    change(t, this, root, insert(t, root, key));
    return true;
  }
  bool remove(Txn& t, int key) {
    if (!contains(t, key)) return false;
    change(t, this, root, erase(t, root, key));
    return true;
  }
};

template <class Set>
struct IntSet {
  Set set;

  IntSet() {
    Txn t(0);
    for (int key = 0; key < kKeys; key += 2) step(t, 0, key, 0);
  }
  bool step(Txn& t, int choice, int a, int) {
    int key = a % kKeys;
    Set* s = &set;
    if (choice == 0) return t.run([=, &t] { return s->add(t, key); });
    if (choice == 1) return t.run([=, &t] { return s->remove(t, key); });
    return t.run([=, &t] { return s->contains(t, key); });
  }
  long checksum() {
    Txn t(0);
    long sum = 0;
    for (int key = 0; key < kKeys; key++) sum += step(t, 2, key, 0) ? key : 0;
    return sum;
  }
};

struct Bank {
  struct Account : Object {
    int balance = 1000;
  };
  Account accounts[4096];

  bool step(Txn& t, int amount, int a, int b) {
    Account *from = &accounts[a & 4095], *to = &accounts[b & 4095];
    return t.run([=, &t] {
      if (t.own(from)->balance < amount) return false;
      t.write(from, from->balance, from->balance - amount);
      t.own(to);
      t.write(to, to->balance, to->balance + amount);
      return true;
    });
  }
  long checksum() {
    long sum = 0;
    for (long i = 0; i < 4096; i++) sum += i * accounts[i].balance;
    return sum;
  }
};

template <class Workload>
void drive(int threads, int operations) {
  static Workload workload;
  std::vector<long> rates, successes(threads);
  for (int round = 0; round < 7; round++) {
    auto start = std::chrono::steady_clock::now();
    std::vector<std::jthread> workers;
    for (int id = 0; id < threads; id++)
      workers.emplace_back([&, id] {
        Txn t(id);
        uint64_t state = round * 100 + id + 1;
        long count = 0;
        for (int i = operations / threads; i > 0; i--) {
          state = state * 6364136223846793005u + 1442695040888963407u;
          count += workload.step(t, int(state >> 48) % 10, (state >> 28) & 0xfffff, (state >> 16) & 0xfff);
        }
        successes[id] += count;
      });
    workers.clear();
    rates.push_back(operations * 1000000L / (std::chrono::steady_clock::now() - start).count());
  }
  std::sort(rates.begin(), rates.end());
  long checksum = workload.checksum();
  for (long count : successes) checksum += count;
  std::printf("%ld ops/ms, checksum %ld\n", rates[3], checksum);
}

int main(int, char** argv) {
  std::string name = argv[1];
  auto run = name == "bank" ? drive<Bank> : name == "avl" ? drive<IntSet<Avl>> : drive<IntSet<Hashtable>>;
  run(std::stoi(argv[2]), std::stoi(argv[3]));
}
