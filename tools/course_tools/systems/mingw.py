"""The course's libraries, cross-built for Windows."""

import shutil

from ..build import cores
from ..files import ROOT, write_file
from .root import Root
from .sources import unpack

PREFIX = "/windows"
TOOLCHAIN = f"{PREFIX}/mingw.cmake"
TOOLS = """g++-mingw-w64-x86-64-posix libz-mingw-w64-dev cmake ninja-build python3 python3-jinja2
    fonts-dejavu-core""".split()

# Only what the course calls is built.
OPTIONS = {
    "fmtlib": "FMT_TEST=OFF FMT_DOC=OFF",
    "glfw3": "GLFW_BUILD_EXAMPLES=OFF GLFW_BUILD_TESTS=OFF GLFW_BUILD_DOCS=OFF",
    "libuv1": "LIBUV_BUILD_SHARED=OFF",
    "cli11": "CLI11_BUILD_TESTS=OFF CLI11_BUILD_EXAMPLES=OFF CLI11_BUILD_DOCS=OFF",
    "nlohmann-json3": "JSON_BuildTests=OFF",
    "assimp": """
        ASSIMP_BUILD_TESTS=OFF ASSIMP_WARNINGS_AS_ERRORS=OFF ASSIMP_NO_EXPORT=ON
        ASSIMP_BUILD_ZLIB=OFF ZLIB_USE_STATIC_LIBS=ON ASSIMP_BUILD_MINIZIP=ON
        ASSIMP_BUILD_ALL_IMPORTERS_BY_DEFAULT=OFF ASSIMP_BUILD_OBJ_IMPORTER=ON
        ASSIMP_BUILD_GLTF_IMPORTER=ON ASSIMP_BUILD_PLY_IMPORTER=ON ASSIMP_BUILD_STL_IMPORTER=ON""",
    "embree": """
        EMBREE_STATIC_LIB=ON EMBREE_TASKING_SYSTEM=INTERNAL EMBREE_MAX_ISA=SSE2
        EMBREE_TUTORIALS=OFF EMBREE_ISPC_SUPPORT=OFF EMBREE_RAY_PACKETS=OFF
        EMBREE_GEOMETRY_QUAD=OFF EMBREE_GEOMETRY_CURVE=OFF EMBREE_GEOMETRY_SUBDIVISION=OFF
        EMBREE_GEOMETRY_USER=OFF EMBREE_GEOMETRY_GRID=OFF EMBREE_GEOMETRY_POINT=OFF""",
}
RELEASES = {"embree": "bookworm"}

# Debian takes the copies of other libraries out of Assimp: where each was, and where it is now.
ASSIMPS_PARTS = {
    "pugixml": ("pugixml", "."),
    "stb": ("libstb", "."),
    "unzip": ("zlib", "contrib/minizip"),
}
ASSIMPS_HEADERS = {
    "rapidjson/include/rapidjson": ("rapidjson-dev", "/usr/include/rapidjson"),
    "utf8cpp/source": ("libutfcpp-dev", "/usr/include/utf8cpp"),
}


def complete_assimp(root: Root, assimp: str) -> None:
    root.install(*(package for package, _ in ASSIMPS_HEADERS.values()))
    sources = {place: folder for place, (_, folder) in ASSIMPS_HEADERS.items()}
    for place, (package, part) in ASSIMPS_PARTS.items():
        sources[place] = f"{unpack(root, package)}/{part}"
    for place, source in sources.items():
        target = root.path(f"{assimp}/contrib/{place}")
        shutil.copytree(root.path(source), target, dirs_exist_ok=True)


def complete_embree(root: Root, embree: str) -> None:
    """MinGW cannot read its version resource, which is UTF-16, and Debian drops its manual."""
    root.path(f"{embree}/kernels/embree.rc").write_text("1 RCDATA { 0 }\n", "utf-8")
    root.path(f"{embree}/readme.pdf").touch()


def install_glm(root: Root) -> None:
    """Its archive has no rule to install the headers, or the package that the projects look for."""
    headers = root.path(unpack(root, "glm")) / "glm"
    shutil.copytree(headers, root.path(f"{PREFIX}/include/glm"), dirs_exist_ok=True)
    package = f"""add_library(glm::glm INTERFACE IMPORTED)
target_include_directories(glm::glm INTERFACE {PREFIX}/include)
"""
    write_file(root.path(f"{PREFIX}/lib/cmake/glm/glmConfig.cmake"), package.encode())


def build_libraries(root: Root, toolchain: list[str]) -> None:
    """Installs them in PREFIX. The small ones are left to the course's own FetchContent."""
    install_glm(root)
    shutil.copy2(ROOT / "cmake" / "mingw.cmake", root.path(TOOLCHAIN))

    for package, options in OPTIONS.items():
        source = unpack(root, package, RELEASES.get(package, "trixie"))
        folder = f"{source}/build-windows"
        if root.path(f"{folder}/install_manifest.txt").exists():
            continue
        if package == "assimp":
            complete_assimp(root, source)
        if package == "embree":
            complete_embree(root, source)
        shared = f"""CMAKE_BUILD_TYPE=Release CMAKE_INSTALL_PREFIX={PREFIX} BUILD_SHARED_LIBS=OFF
            BUILD_TESTING=OFF CMAKE_INSTALL_MESSAGE=NEVER"""
        definitions = [f"-D{option}" for option in f"{shared} {options}".split()]
        root.run("cmake", "-S", source, "-B", folder, "-Wno-dev", *toolchain, *definitions)
        root.run("cmake", "--build", folder, "--parallel", str(cores()), "--", "--quiet")
        root.run("cmake", "--install", folder)
