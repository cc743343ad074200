add_lesson(01_light_view)
add_lesson(02_shadow_map USES 01_light_view)
add_lesson(03_acne USES 02_shadow_map)
add_lesson(04_hardware_compare USES 03_acne)
