// Times SISL's parallel silhouettes for AgainstSisl: s1860 finds the branches, and s1319 marches each.
// Reads the tolerance and the view, and then for each surface its counts, orders, knots and homogeneous points.
// Prints the best time in milliseconds, the total length, and the number of calls that failed.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <sisl.h>
#include <vector>

namespace {

constexpr double RESOLUTION = 1e-15;
constexpr double NO_STEP_LIMIT = 0;
constexpr int WITH_PARAMETER_CURVE = 2;
constexpr int ALREADY_MARCHED = 9;
constexpr int CHORDS_A_SPAN = 16;
constexpr int RUNS = 5;
constexpr double ENOUGH_MILLISECONDS = 3000;

struct Tally {
    double milliseconds = 0, length = 0;
    int failures = 0;

    template <typename Call> void timed(Call call) {
        auto start = std::chrono::steady_clock::now();
        call();
        milliseconds += std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
    }
};

std::vector<double> read(int count) {
    std::vector<double> numbers(count);
    for (double& number : numbers) std::cin >> number;
    return numbers;
}

// A polynomial surface is handed over as one, since SISL is slower on rational surfaces.
SISLSurf* readSurface() {
    std::vector<double> head = read(4);
    if (!std::cin) return nullptr;
    int countU = head[0], countV = head[1], orderU = head[2], orderV = head[3];
    std::vector<double> u = read(countU + orderU), v = read(countV + orderV), net = read(4 * countU * countV), plain;
    bool rational = false;
    for (size_t i = 0; i < net.size(); i++) {
        if (i % 4 < 3) plain.push_back(net[i]);
        else rational |= net[i] != 1;
    }
    return newSurf(countU, countV, orderU, orderV, u.data(), v.data(), (rational ? net : plain).data(), rational ? 2 : 1, 3, 1);
}

double lengthOf(SISLCurve* curve) {
    double length = 0, before[3], at[3];
    int left = 0, status;
    s1221(curve, 0, curve->et[curve->ik - 1], &left, before, &status);
    for (int span = curve->ik - 1; span < curve->in; span++) {
        for (int i = 1; i <= CHORDS_A_SPAN; i++) {
            s1221(curve, 0, curve->et[span] + (curve->et[span + 1] - curve->et[span]) * i / CHORDS_A_SPAN, &left, at, &status);
            length += std::hypot(at[0] - before[0], at[1] - before[1], at[2] - before[2]);
            std::copy(at, at + 3, before);
        }
    }
    return length;
}

void trace(SISLSurf* surface, double* view, double tolerance, Tally& tally) {
    int pointCount = 0, branchCount = 0, status = 0;
    double* points = nullptr;
    SISLIntcurve** branches = nullptr;
    tally.timed([&] { s1860(surface, view, 3, RESOLUTION, tolerance, &pointCount, &points, &branchCount, &branches, &status); });
    if (status < 0) {
        tally.failures++;
        return;
    }
    for (int i = 0; i < branchCount; i++) {
        SISLIntcurve* branch = branches[i];
        status = 0;
        if (branch->itype != ALREADY_MARCHED || !branch->pgeom) {
            tally.timed([&] { s1319(surface, view, 3, RESOLUTION, tolerance, NO_STEP_LIMIT, branch, WITH_PARAMETER_CURVE, 0, &status); });
        }
        if (status >= 0 && branch->pgeom) tally.length += lengthOf(branch->pgeom);
        else tally.failures++;
    }
    std::free(points);
    if (branches) freeIntcrvlist(branches, branchCount);
}

}  // namespace

int main() {
    double tolerance = read(1)[0];
    std::vector<double> view = read(3);
    std::vector<SISLSurf*> surfaces;
    while (SISLSurf* surface = readSurface()) surfaces.push_back(surface);
    Tally best;
    double spent = 0;
    for (int run = 0; run < RUNS && spent < ENOUGH_MILLISECONDS; run++) {
        Tally tally;
        for (SISLSurf* surface : surfaces) trace(surface, view.data(), tolerance, tally);
        if (run == 0 || tally.milliseconds < best.milliseconds) best = tally;
        spent += tally.milliseconds;
    }
    std::printf("%.6f %.9f %d\n", best.milliseconds, best.length, best.failures);
}
