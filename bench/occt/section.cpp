// Times Open CASCADE for AgainstOcct: it reads a STEP or IGES file, and BRepAlgoAPI_Section cuts it by each plane.
// The arguments are the file, its unit in millimetres, the least time to spend in milliseconds, and a, b, c, d of each plane.
// Prints the best times of reading and of cutting in milliseconds, the total length, and the number of cuts that failed.
#include <BRepAlgoAPI_Section.hxx>
#include <BRepGProp.hxx>
#include <GProp_GProps.hxx>
#include <IGESControl_Reader.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPControl_Reader.hxx>
#include <algorithm>
#include <cctype>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <gp_Pln.hxx>
#include <string>
#include <vector>

namespace {

constexpr int LEAST_RUNS = 2;

double now() {
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

template <typename Reader> TopoDS_Shape readWith(const char *file) {
    Reader reader;
    if (reader.ReadFile(file) != IFSelect_RetDone) {
        std::exit(2);
    }
    reader.TransferRoots();
    return reader.OneShape();
}

TopoDS_Shape read(const std::string &file) {
    bool iges = std::tolower(static_cast<unsigned char>(file[file.rfind('.') + 1])) == 'i';
    return iges ? readWith<IGESControl_Reader>(file.c_str()) : readWith<STEPControl_Reader>(file.c_str());
}

} // namespace

int main(int count, char **arguments) {
    if (count < 8 || count % 4 != 0) {
        std::fprintf(stderr, "usage: %s FILE UNIT MILLISECONDS A B C D [A B C D]...\n", arguments[0]);
        return 2;
    }
    Message::DefaultMessenger()->ChangePrinters().Clear();
    // The readers convert every length to millimetres.
    double unit = std::atof(arguments[2]);
    std::vector<gp_Pln> planes;
    for (char **plane = arguments + 4; plane < arguments + count; plane += 4) {
        planes.emplace_back(std::atof(plane[0]), std::atof(plane[1]), std::atof(plane[2]), -unit * std::atof(plane[3]));
    }
    double reading = INFINITY, cutting = INFINITY, length = 0, end = now() + std::atof(arguments[3]);
    int failures = 0;
    for (int run = 0; run < LEAST_RUNS || now() < end; run++) {
        double start = now();
        TopoDS_Shape shape = read(arguments[1]);
        double middle = now();
        std::vector<TopoDS_Shape> cuts;
        for (const gp_Pln &plane : planes) {
            BRepAlgoAPI_Section section(shape, plane);
            if (section.IsDone()) {
                cuts.push_back(section.Shape());
            }
        }
        cutting = std::min(cutting, now() - middle);
        reading = std::min(reading, middle - start);
        failures = static_cast<int>(planes.size() - cuts.size());
        length = 0;
        for (const TopoDS_Shape &cut : cuts) {
            GProp_GProps edges;
            BRepGProp::LinearProperties(cut, edges);
            length += edges.Mass() / unit;
        }
    }
    std::printf("%.6f %.6f %.12g %d\n", reading, cutting, length, failures);
}
