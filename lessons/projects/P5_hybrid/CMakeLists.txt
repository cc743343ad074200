# This folder builds by itself, anywhere:   cmake -B build && cmake --build build
cmake_minimum_required(VERSION 3.25...4.0)
project(renderer LANGUAGES C CXX)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)  # There are none, and GCC's scan fails in a path with accents.

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
endif()

find_package(glfw3 3.3 REQUIRED)
find_package(glm REQUIRED)
find_package(assimp REQUIRED)  # The OBJ loader.

# glad 2 writes the OpenGL loader, and stb reads and writes pictures. Few systems package both.
include(FetchContent)
find_program(GLAD_EXECUTABLE glad)
set(glad_command "${GLAD_EXECUTABLE}")
execute_process(COMMAND ${glad_command} --help OUTPUT_VARIABLE glad_help ERROR_QUIET)
if(NOT glad_help MATCHES "--merge")  # There is none, or it is glad 1.
    FetchContent_Declare(glad URL https://github.com/Dav1dde/glad/archive/refs/tags/v2.0.8.tar.gz
        URL_HASH SHA256=44f06f9195427c7017f5028d0894f57eb216b0a8f7c4eda7ce883732aeb2d0fc)
    FetchContent_MakeAvailable(glad)
    find_package(Python3 REQUIRED)
    set(glad_command "${CMAKE_COMMAND}" -E env "PYTHONPATH=${glad_SOURCE_DIR}"
        "${Python3_EXECUTABLE}" -B -m glad)
endif()
find_path(STB_FOLDER stb_image_write.h PATH_SUFFIXES stb)
if(NOT STB_FOLDER)
    FetchContent_Declare(stb
        URL https://github.com/nothings/stb/archive/5c205738c191bcb0abc65c4febfa9bd25ff35234.tar.gz
        URL_HASH SHA256=cfeab9f800961882d6d22ddf36e965523b33002f4f937de08321304c9ba72af3)
    FetchContent_MakeAvailable(stb)
    set(STB_FOLDER "${stb_SOURCE_DIR}")
endif()

add_custom_command(OUTPUT glad/src/gl.c glad/include/glad/gl.h VERBATIM
    COMMAND ${glad_command} --quiet --reproducible --api gl:core=4.5 --extensions=
            --out-path glad c)
file(CONFIGURE OUTPUT stb.c CONTENT "#include <stb_image.h>\n#include <stb_image_write.h>\n")
add_library(loaders STATIC glad/src/gl.c "${PROJECT_BINARY_DIR}/stb.c")
target_compile_definitions(loaders PRIVATE STB_IMAGE_IMPLEMENTATION STB_IMAGE_WRITE_IMPLEMENTATION)
target_compile_options(loaders PRIVATE $<$<NOT:$<C_COMPILER_ID:MSVC>>:-Og>)  # Builds sooner.
target_include_directories(loaders
    SYSTEM PUBLIC "${PROJECT_BINARY_DIR}/glad/include" "${STB_FOLDER}")

add_executable(renderer main.cpp)
target_compile_features(renderer PRIVATE cxx_std_20)
target_compile_definitions(renderer PRIVATE "FOLDER=\"${PROJECT_SOURCE_DIR}/\"")
target_link_libraries(renderer PRIVATE loaders glfw glm::glm assimp::assimp)

# With EGL, the program can save a picture where there is no display. CMake's own OpenGL::EGL would
# also need libOpenGL, which a system may lack.
find_library(EGL_LIBRARY EGL)
find_path(EGL_FOLDER EGL/egl.h)
if(EGL_LIBRARY AND EGL_FOLDER AND NOT WIN32)
    target_compile_definitions(renderer PRIVATE HAS_EGL EGL_NO_X11)
    target_include_directories(renderer SYSTEM PRIVATE "${EGL_FOLDER}")
    target_link_libraries(renderer PRIVATE "${EGL_LIBRARY}")
endif()

# Windows takes arguments and paths as UTF-8 only if the program's manifest asks for it.
if(WIN32)
    file(CONFIGURE OUTPUT utf8.manifest CONTENT [[
<assembly manifestVersion="1.0" xmlns="urn:schemas-microsoft-com:asm.v1">
  <application xmlns="urn:schemas-microsoft-com:asm.v3"><windowsSettings>
    <activeCodePage
      xmlns="http://schemas.microsoft.com/SMI/2019/WindowsSettings">UTF-8</activeCodePage>
  </windowsSettings></application>
</assembly>]])
    if(MSVC)
        target_compile_options(renderer PRIVATE /utf-8)
        target_sources(renderer PRIVATE "${PROJECT_BINARY_DIR}/utf8.manifest")
    else()  # windres cannot read paths with spaces or accents, so it runs in the build folder.
        file(CONFIGURE OUTPUT utf8.rc CONTENT "1 24 utf8.manifest\n")
        execute_process(COMMAND "${CMAKE_RC_COMPILER}" -O coff utf8.rc utf8.o
            WORKING_DIRECTORY "${PROJECT_BINARY_DIR}" COMMAND_ERROR_IS_FATAL ANY)
        target_sources(renderer PRIVATE "${PROJECT_BINARY_DIR}/utf8.o")
    endif()
endif()
